import { SvgWireError } from '../../core/errors';
import type { Schema, TypeRef } from '../schema';
import { unknownRoot } from '../schema-error';
import { decodeUri, type SchemaFiles } from '../schema-files';
import { TypeTable } from '../type-table';
import { isMembers, type Value } from '../value';
import { entriesOf, isOpenApi, shapingKeyword } from './keywords';
import { PartFinder } from './parts';
import { atPointer, References } from './references';
import { JsonSchemaTypes } from './types';

/**
 * The schema of a JSON Schema or of OpenAPI's components. `root` is a definition's name or a
 * pointer. A file of several definitions and no root of its own opens with all of them.
 */
export function describeJsonSchema(top: Value, files: SchemaFiles, root?: string): Schema {
  if (!isMembers(top)) {
    throw new SvgWireError('bad-schema', 'A JSON Schema is an object. Read this file as a sample.');
  }
  const table = new TypeTable();
  const types = new JsonSchemaTypes(
    table,
    new PartFinder(new References(top, files), files),
    files,
  );
  const places = ['/definitions', '/$defs', '/components/schemas'];
  const definitions = new Map(places.flatMap((place) => entriesOf(atPointer(top, place))));
  const roots = [...definitions.keys()];
  const finish = (ref: TypeRef): Schema => ({ format: 'json', ...table.finish(ref) });
  const rootedAt = (name: string, schema: Value): Schema =>
    finish(types.member(name, [[schema, true]]).type);

  if (root !== undefined) {
    const pointed = /^#?\/|^#$/.test(root) ? atPointer(top, decodeUri(root)) : undefined;
    const chosen = definitions.get(root) ?? pointed ?? (root === top.title ? top : undefined);
    if (!isMembers(chosen)) throw unknownRoot(root, roots);
    return rootedAt(root, chosen);
  }
  // A bare `"type": "object"` above the definitions says nothing of a document.
  const shaped = Object.keys(top).some(
    (key) => shapingKeyword.test(key) && top[key] !== 'object' && top[key] !== false,
  );
  if (!isOpenApi(top) && (shaped || !roots.length)) return rootedAt('root', top);
  if (!roots.length) {
    const wayOut = 'Set `root` to the pointer of a schema in it, such as "#/paths/…/schema".';
    throw new SvgWireError('bad-schema', `The OpenAPI file has no components. ${wayOut}`);
  }
  if (roots.length === 1) return rootedAt(roots[0]!, definitions.get(roots[0]!));
  for (const name of roots) files.report('No `root` was chosen, so these all show as fields', name);
  const members = [...definitions].map(([name, schema]) => types.member(name, [[schema, true]]));
  return { ...finish({ kind: 'object', members }), roots };
}
