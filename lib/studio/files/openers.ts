import type { Session } from '../models/session';

/** Takes files of one kind. */
export interface Opener {
  /** The endings that the file chooser offers, such as `.csv`. */
  endings: readonly string[];
  /** Whether a file is of this kind. By default, whether its name has one of the endings. */
  takes?(file: File): boolean | Promise<boolean>;
  /** What it throws is shown, after the file's name. */
  open(file: File): unknown;
}

/** Hands each file that is dropped or chosen to the first opener that takes it. */
export class Openers {
  private readonly all: Opener[] = [];

  constructor(private readonly session: Session) {}

  get endings(): string[] {
    return [...new Set(this.all.flatMap(({ endings }) => endings))];
  }

  add(opener: Opener): void {
    this.all.push(opener);
  }

  /** Files are opened in the order of their openers, so a drawing comes before its data. */
  async open(files: Iterable<File>): Promise<void> {
    const given = [...files];
    this.session.unset('notice');
    const openers = await Promise.all(given.map((file) => this.openerOf(file)));
    for (const opener of [...this.all, undefined]) {
      for (const file of given.filter((_, at) => openers[at] === opener)) {
        await this.hand(file, opener);
      }
    }
  }

  private async hand(file: File, opener?: Opener): Promise<void> {
    try {
      if (!opener) throw new Error(`The studio opens ${this.endings.join(', ')} files.`);
      await opener.open(file);
    } catch (cause) {
      this.session.complain(file.name, cause);
    }
  }

  private async openerOf(file: File): Promise<Opener | undefined> {
    const name = file.name.toLowerCase();
    for (const opener of this.all) {
      const isNamed = opener.endings.some((ending) => name.endsWith(ending));
      if (await (opener.takes?.(file) ?? isNamed)) return opener;
    }
    return undefined;
  }
}
