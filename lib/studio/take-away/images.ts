import { dataUrl } from '../data-url';
import type { Opener } from '../files/openers';
import type { Work } from '../models/work';
import { fileNameAt, linkedImages, withImages } from './linked-images';

const TYPES: Record<string, string> = { jpg: 'jpeg', svg: 'svg+xml' };

function typeOf(name: string): string {
  const ending = name.toLowerCase().replace(/.*\./, '');
  return `image/${TYPES[ending] ?? ending.replace(/\W/g, '')}`;
}

/** Puts the images that a drawing links to inside it, from dropped files or from their addresses. */
export class Images implements Opener {
  readonly endings = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif'];
  /** By the address of the link. A newer export has the same links, and gets the same images. */
  private readonly known = new Map<string, string>();

  constructor(private readonly work: Work) {
    work.on('step', (cause: string) => {
      if (cause === 'edit' && this.known.size > 0 && work.hasChanged('file')) this.putIn();
    });
  }

  /** The addresses of those that the drawing does not hold. */
  get missing(): string[] {
    const { file } = this.work.state;
    return file ? linkedImages(file.bytes) : [];
  }

  async open(file: File): Promise<void> {
    const name = file.name.toLowerCase();
    const addresses = this.missing.filter((each) => fileNameAt(each).toLowerCase() === name);
    if (addresses.length === 0) throw new Error('The drawing links to no image of this name.');
    if (addresses.length > 1)
      throw new Error('Several images have this name. Choose each under Embed.');
    await this.take(addresses[0]!, file);
  }

  async take(address: string, file: File): Promise<void> {
    this.known.set(address, await dataUrl(file, typeOf(file.name)));
    this.putIn();
  }

  async fetch(address: string): Promise<void> {
    const response = await fetch(address).catch(() => {
      throw new Error(
        'Its server does not answer, or bars this page. Save it, and choose that file.',
      );
    });
    const image = await response.blob();
    const [type] = /^image\/[\w+.-]+/.exec(image.type) ?? [];
    if (!response.ok || !type) throw new Error('There is no image at its address.');
    this.known.set(address, await dataUrl(image, type));
    this.putIn();
  }

  private putIn(): void {
    const { file } = this.work.state;
    if (!file || !this.missing.some((address) => this.known.has(address))) return;
    this.work.edit({ file: { ...file, bytes: withImages(file.bytes, this.known) } }, 'images');
  }
}
