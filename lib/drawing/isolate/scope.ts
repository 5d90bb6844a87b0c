import { parseUrl, percentDecoded } from '../addresses';
import type { Resources } from './resources';

// A page may hold two copies of the library, each counting its scopes from one.
let copyMark: string | undefined;
let scopeCount = 0;

function newPrefix(): string {
  copyMark ??= Math.random().toString(36).slice(2, 5);
  scopeCount++;
  return `sw${copyMark}${scopeCount}`;
}

/** The names that one file's ids, fonts and keyframes go by in the page. */
export class Scope {
  private readonly prefix = newPrefix();
  /** The attribute that marks the file's elements. */
  readonly marker = `data-${this.prefix}`;
  /** Each of these three leads from a name as drawn to the name in the page, where that differs. */
  readonly ids = new Map<string, string>();
  readonly fonts = new Map<string, string>();
  readonly keyframes = new Map<string, string>();
  /** Whether the page has a dark scheme, so that the drawing may follow the system too. */
  readonly followsSystem: boolean;
  private nameCount = 0;

  constructor(
    /** The file's address, which its own addresses are relative to. */
    readonly url: string,
    readonly resources: Resources,
    { followsSystem }: { followsSystem: boolean },
  ) {
    this.followsSystem = followsSystem;
  }

  /** Marks an id for renaming, and gives what it will be. */
  ownId(id: string): string {
    return this.rename(this.ids, id);
  }

  ownFont(family: string): string {
    return this.rename(this.fonts, family);
  }

  ownKeyframes(name: string): string {
    return this.rename(this.keyframes, name);
  }

  /** The id that an address refers to, if it refers to something in this file. */
  localId(address: string, base = this.url): string | undefined {
    const hash = address.indexOf('#');
    if (hash < 0 || /^data:/i.test(address)) return undefined;
    const file = address.slice(0, hash);
    const isLocal = !file || parseUrl(file, base)?.href === this.url.replace(/#.*/, '');
    return isLocal ? percentDecoded(address.slice(hash + 1)) : undefined;
  }

  /**
   * What to write for an address, or nothing if it may not be loaded. A reference to an id that
   * the file lacks is renamed too, so that it cannot find one in the page.
   */
  address(written: string, base = this.url): string | undefined {
    const address = written.trim();
    const id = this.localId(address, base);
    if (id !== undefined) return `#${this.ownId(id)}`;
    return address ? this.resources.resolve(address, base) : undefined;
  }

  /** A name that nothing else in the page has. It has no dashes, which SMIL reads as minus signs. */
  newName(hint: string): string {
    this.nameCount++;
    return `${this.prefix}_${this.nameCount}_${hint.replace(/\W/g, '_')}`;
  }

  private rename(table: Map<string, string>, name: string): string {
    if (!table.has(name)) table.set(name, this.newName(name));
    return table.get(name)!;
  }
}
