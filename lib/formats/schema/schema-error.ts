import type { Code } from '../../base/codes/codes';
import { SvgWireError } from '../../base/errors';

/** A schema that cannot be read until the caller gives more: other files, or a `root`. */
export class SchemaError extends SvgWireError {
  /** For the code `missing-files`: the files, as the schema names them. */
  readonly files: string[];
  /** For the code `unknown-root`: what `root` may be. */
  readonly roots: string[];

  constructor(
    code: Code,
    message: string,
    { files = [], roots = [] }: { files?: string[]; roots?: string[] },
  ) {
    super(code, message);
    this.files = files;
    this.roots = roots;
  }
}
