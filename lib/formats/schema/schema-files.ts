import { schemaText, type SchemaInput } from '../given-file';
import type { SchemaOptions } from '../options';
import { inFile } from '../place';
import { quoted } from '../quoted';
import type { Schema } from './schema';
import { SchemaError } from './schema-error';

/** The files that were given beside a schema, and what reading it has to report. */
export class SchemaFiles {
  readonly missing = new Set<string>();
  private readonly files: Map<string, SchemaInput>;
  private readonly notes = new Map<string, Set<string>>();
  private readonly sentences = new Set<string>();

  constructor(files: Record<string, SchemaInput> | Map<string, SchemaInput> = {}) {
    this.files = new Map(files instanceof Map ? files : Object.entries(files));
  }

  /** The names of the files whose text starts in a certain way. */
  names(start: RegExp): string[] {
    return [...this.files.keys()].filter((name) => this.parse(name, (text) => start.test(text)));
  }

  /** The name of the file that has this text, as when the schema is among its own files. */
  nameOf(text: string): string | undefined {
    return [...this.files.keys()].find((name) => this.parse(name, (own) => own === text));
  }

  /** The file whose name ends most like a location, since people give files without folders. */
  find(location: string): string | undefined {
    const wanted = segments(location);
    const scores = [...this.files.keys()].map((name) => ({
      name,
      score: likeness(segments(name), wanted),
    }));
    const [best, next] = scores.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    if (best && best.score === next?.score) {
      this.report('Other files fit a reference as well as these, which were taken', best.name);
    }
    return best?.name;
  }

  /** Parses a file, and names it in any error. */
  parse<T>(file: string, parse: (text: string) => T): T {
    try {
      return parse(schemaText(this.files.get(file)!));
    } catch (error) {
      throw inFile(error, file);
    }
  }

  /** Notes something that was not understood. Those with one `heading` share a warning. */
  report(heading: string, name: string): void {
    if (!this.notes.has(heading)) this.notes.set(heading, new Set());
    this.notes.get(heading)!.add(name);
  }

  /** Notes warnings that are whole sentences already. */
  warn(warnings: string[]): void {
    for (const warning of warnings) this.sentences.add(warning);
  }

  warnings(): string[] {
    for (const file of this.missing) this.report('These files were not given', file);
    const notes = [...this.notes].map(
      ([heading, names]) => `${heading}: ${quoted([...names], 20)}.`,
    );
    return [...this.sentences, ...notes];
  }
}

/** Makes a schema with the help of the option `files`, and adds to it what was reported meanwhile. */
export function withFiles(
  options: SchemaOptions,
  describe: (files: SchemaFiles) => Schema,
): Schema {
  const files = new SchemaFiles(options.files);
  const schema = describe(files);
  if (files.missing.size > 0 && !options.partial) throw missingFiles([...files.missing]);
  return { ...schema, warnings: files.warnings() };
}

export function missingFiles(files: string[]): SchemaError {
  const message =
    `The schema refers to files that were not given: ${quoted(files, 20)}. ` +
    'Nothing is fetched: pass them in `files`, or set `partial` to go on without them.';
  return new SchemaError('missing-files', message, { files });
}

export function unknownRoot(root: string, roots: string[]): SchemaError {
  const near = roots.filter((name) => name.toLowerCase().includes(root.toLowerCase()));
  const choice = roots.length
    ? `Choose one of ${quoted(near.length ? near : roots)}.`
    : 'Leave `root` out.';
  return new SchemaError('unknown-root', `The schema has no root ${quoted([root])}. ${choice}`, {
    roots,
  });
}

export function decodeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** How many segments two paths share. A name that is matched whole beats one that goes on. */
function likeness(name: string[], wanted: string[]): number {
  let shared = 0;
  while (shared < name.length && name[shared] === wanted[shared]) shared++;
  const isWhole = shared > 0 && shared === name.length;
  return isWhole ? shared + 0.5 : shared;
}

/** The steps of a path from its end, without `.` and `..`. */
function segments(location: string): string[] {
  const path = decodeUri(location).toLowerCase().split(/[/\\]/);
  return path.filter((segment) => !/^\.*$/.test(segment)).reverse();
}
