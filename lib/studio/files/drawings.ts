import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import type { Opener } from './openers';

/** Puts drawings into the work. The rest of the work is kept, and follows the shapes' names. */
export class Drawings implements Opener {
  readonly endings = ['.svg', '.svgz'];

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
  ) {}

  /** A draw.io source is taken too, so that its error can say how to export it. */
  takes(file: File): boolean {
    return /\.(svgz?|drawio)$/i.test(file.name) || file.type === 'image/svg+xml';
  }

  async open(file: File): Promise<void> {
    await this.replace(file.name, await file.arrayBuffer());
  }

  /** It throws for what is no drawing, and then nothing changes. The same file again is no step. */
  async replace(name: string, bytes: ArrayBuffer): Promise<void> {
    const { file } = this.work.state;
    if (file?.name === name && areSame(file.bytes, bytes)) return;
    const [error] = SvgWire.parseSVG(bytes, { patterns: [] }).errors;
    if (error && error.code !== 'bad-drawio-model') throw error;
    this.work.edit({ file: { name, bytes } });
    await this.stage.settled();
  }
}

function areSame(one: ArrayBuffer, other: ArrayBuffer): boolean {
  const bytes = new Uint8Array(other);
  return one.byteLength === bytes.length && new Uint8Array(one).every((b, at) => b === bytes[at]);
}
