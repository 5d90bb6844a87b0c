import { SvgWireError } from '../../base/errors';
import { quoted } from '../text';

/** A schema that cannot be read until the caller gives more: other files, or a `root`. */
export class SchemaError extends SvgWireError {
  /** For the code `missing-files`: the files, as the schema names them. */
  readonly files: string[];
  /** For the code `unknown-root`: what `root` may be. */
  readonly roots: string[];

  constructor(
    code: string,
    message: string,
    { files = [], roots = [] }: { files?: string[]; roots?: string[] },
  ) {
    super(code, message);
    this.files = files;
    this.roots = roots;
  }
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
