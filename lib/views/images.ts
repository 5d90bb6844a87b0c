import { select } from 'd3-selection';
import { SvgWireError } from '../base/errors';
import { SVG, XLINK } from '../base/namespaces';

/** The addresses that came, and those that did not. */
export interface Preloaded {
  loaded: string[];
  failed: string[];
}

/** A framed, crossed-out picture, which fits any box. */
const FALLBACK = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="${SVG}" viewBox="0 0 48 48" style="background:#f1f5f9"><path d="M12 14h24v20H12zM12 31l8-8 9 9M9 9l30 30" fill="none" stroke="#64748b" stroke-width="2"/></svg>`,
)}`;

function request(address: string, crossOrigin: string | null): HTMLImageElement {
  const image = new Image();
  image.crossOrigin = crossOrigin;
  image.src = address;
  return image;
}

/** Loads a diagram's images, marks it as busy meanwhile, and shows a fallback for one that fails. */
class Images {
  private waiting = 0;
  /** Held, so that the browser keeps what was preloaded. */
  private readonly kept: HTMLImageElement[] = [];
  private readonly wanted = new WeakMap<Element, string | undefined>();

  constructor(
    private readonly host: Element,
    private readonly warn: (problem: SvgWireError) => void,
  ) {}

  async preload(addresses: readonly string[], crossorigin?: string): Promise<Preloaded> {
    const results = await Promise.all(
      addresses.map((address) => {
        const image = request(address, crossorigin ?? null);
        this.kept.push(image);
        return this.arrival(image, address);
      }),
    );
    const having = (wanted: boolean): string[] =>
      addresses.filter((_, at) => results[at] === wanted);
    return { loaded: having(true), failed: having(false) };
  }

  /** Points an image at an address. With none, as for one that is not allowed, it has failed. */
  show(image: SVGImageElement, address: string | undefined): void {
    if (this.wanted.has(image) && this.wanted.get(image) === address) return;
    this.wanted.set(image, address);
    const point = (href: string): void => {
      image.removeAttributeNS(XLINK, 'href');
      select(image)
        .classed('sw-failed', href === FALLBACK)
        .attr('href', href || null);
    };
    point(address ?? FALLBACK);
    if (!address) return;
    // Asked for apart, since an SVG image tells nothing if its address changes or it is removed.
    const probe = request(address, image.getAttribute('crossorigin'));
    void this.arrival(probe, address).then((came) => {
      if (!came && this.wanted.get(image) === address) point(FALLBACK);
    });
  }

  /** Leaves an image alone from now on. */
  forget(image: SVGImageElement): void {
    this.wanted.delete(image);
    if (image.matches('.sw-failed')) image.classList.remove('sw-failed');
  }

  private async arrival(image: HTMLImageElement, address: string): Promise<boolean> {
    this.count(1);
    const { type } = await new Promise<Event>((done) => {
      for (const name of ['load', 'error']) image.addEventListener(name, done);
    });
    this.count(-1);
    if (type === 'load') return true;
    const message = `The image ${address.slice(0, 200)} could not be loaded. Check its address.`;
    this.warn(new SvgWireError('resource-failed', message, { file: address }));
    return false;
  }

  private count(change: number): void {
    this.waiting += change;
    const isBusy = this.waiting > 0;
    select(this.host)
      .classed('sw-loading-images', isBusy)
      .attr('aria-busy', isBusy || null);
  }
}

const known = /* @__PURE__ */ new WeakMap<Element, Images>();

/** All features share one loader for a diagram's element, so that it is busy until the last image. */
export function imagesOf(host: Element, warn: (problem: SvgWireError) => void): Images {
  if (!known.has(host)) known.set(host, new Images(host, warn));
  return known.get(host)!;
}
