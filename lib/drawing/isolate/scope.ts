import { decodeFragment } from '../read/normalize';
import { parseUrl, type Resources } from './resources';

// A page may hold two copies of the bundle, each counting from one.
let copy: string | undefined;
let count = 0;

/** The names that one file's ids, fonts and keyframes go by in the page. */
export class Scope {
  private readonly prefix = `sw${(copy ??= Math.random().toString(36).slice(2, 5))}${++count}`;
  /** The attribute that marks the file's elements. */
  readonly marker = `data-${this.prefix}`;
  readonly renamed = new Map<string, string>();
  readonly fonts = new Map<string, string>();
  readonly keyframes = new Map<string, string>();
  private names = 0;

  constructor(
    /** The file's address, which its own addresses are relative to. */
    readonly url: string,
    readonly resources: Resources,
    /** Whether the page has a dark scheme, so that the drawing may follow the system too. */
    readonly followsSystem: boolean,
  ) {}

  /** The page-wide name for one of the file's. It has no dashes, which SMIL reads as minus. */
  claim(table: Map<string, string>, name: string): string {
    let own = table.get(name);
    if (!own) table.set(name, (own = `${this.prefix}_${++this.names}_${name.replace(/\W/g, '_')}`));
    return own;
  }

  /** The id that an address refers to, if it refers to something in this file. */
  localId(address: string, base: string): string | undefined {
    const hash = address.indexOf('#');
    if (hash < 0 || /^data:/i.test(address)) return undefined;
    const file = address.slice(0, hash);
    const local = !file || parseUrl(file, base)?.href === this.url.replace(/#.*/, '');
    return local ? decodeFragment(address.slice(hash + 1)) : undefined;
  }

  /**
   * What to write for an address, or nothing if it may not be loaded. A reference to an id that
   * the file lacks is renamed too, so that it cannot find one in the page.
   */
  address(written: string, base = this.url): string | undefined {
    const address = written.trim();
    const id = this.localId(address, base);
    if (id !== undefined) return `#${this.claim(this.renamed, id)}`;
    return address ? this.resources.resolve(address, base) : undefined;
  }
}
