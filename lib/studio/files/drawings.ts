import type { Session } from '../models/session';
import { NO_WORK, type Work, type WorkState } from '../models/work';
import type { Stage } from '../stage/stage';
import type { Opener } from './openers';

/** Puts drawings into the work. A newer export keeps the rest, which follows the shapes' names. */
export class Drawings implements Opener {
  readonly endings = ['.svg', '.svgz'];
  private count = 0;

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly session: Session,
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
    const before = this.work.state;
    const { file } = before;
    if (file?.name === name && areSame(file.bytes, bytes)) return;
    const [error] = SvgWire.parseSVG(bytes, { patterns: [] }).errors;
    if (error && error.code !== 'bad-drawio-model') throw error;
    const isOther = file && stemOf(file.name) !== stemOf(name);
    if (!file || isOther) this.session.set({ mode: 'design' });
    const step = `drawing ${++this.count}`;
    this.work.edit({ file: { name, bytes } }, step);
    await this.stage.settled();
    if (isOther && holdsSettings(before)) await this.keepIfFitting(file.name, step);
  }

  /** What was made for another drawing is kept if some of it fits this one. Either can be changed. */
  private async keepIfFitting(formerName: string, step: string): Promise<void> {
    const { work, stage, session } = this;
    const kept = work.state;
    const fresh = { ...NO_WORK, file: kept.file };
    const shapes = Object.values(kept.fields).flatMap(({ shape }) => shape ?? []);
    const fits =
      shapes.some((name) => !kept.places[name] && stage.shape(name)) ||
      stage.diagram.fields.some((field) => Boolean(field.get('table')));
    if (!fits) work.edit(fresh, step);
    const [fate, label, other] = fits
      ? ['kept', 'Start afresh', fresh]
      : ['left behind', 'Bring them along', kept];
    session.tell(`The settings of ${formerName} were ${fate}.`, {
      label,
      take: () => work.edit(other),
    });
    const notice = session.get('notice');
    work.once('step', () => session.get('notice') === notice && session.unset('notice'));
    await stage.settled();
  }
}

/** The same for `plan.svg`, `plan-2.svg` and `Plan v3 (1).svg`. */
const stemOf = (name: string): string => name.toLowerCase().replace(/\.svgz?$|v?\d+|\P{L}/gu, '');

const holdsSettings = ({ fields, tables, places, feed }: WorkState): boolean =>
  Boolean(feed) || [fields, tables, places].some((part) => Object.keys(part).length > 0);

function areSame(one: ArrayBuffer, other: ArrayBuffer): boolean {
  const bytes = new Uint8Array(other);
  return one.byteLength === bytes.length && new Uint8Array(one).every((b, at) => b === bytes[at]);
}
