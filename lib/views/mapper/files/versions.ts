import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import { readSchema } from '../../../formats/read-schema';
import { membersOf, type Schema } from '../../../formats/schema/schema';
import { localName } from '../../../formats/xml/names';
import type { Files } from './read-files';

/** Versions of a standard are XML with a root of one name, each in a namespace of its own. */
export function areVersions(schemas: Schema[]): boolean {
  if (schemas.some(({ format, sample }) => format !== 'xml' || sample !== schemas[0]!.sample)) {
    return false;
  }
  const roots = schemas.map((schema) => membersOf(schema, schema.root)[0]);
  const names = new Set(roots.map((root) => root && localName(root)));
  const namespaces = new Set(roots.map((root) => root?.namespace));
  return names.size === 1 && namespaces.size === schemas.length;
}

/** The same of the files with these names. One that cannot be read is no version of anything. */
export function holdVersions(files: Files, names: string[]): boolean {
  try {
    return areVersions(names.map((name) => readSchema(files.get(name)!, { files })));
  } catch (error) {
    if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
    return false;
  }
}
