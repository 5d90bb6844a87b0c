// Makes a schema of a JSON Schema, or of the schemas in an OpenAPI file. Several subschemas may apply
// to one value, by references, `allOf` and branches. subschemas.ts finds them all, and types.ts pools
// what they say into one type.

import { SvgWireError } from '../../base/errors';
import type { GivenFile } from '../given-file';
import type { SchemaOptions } from '../options';
import type { Member, Schema, TypeRef } from '../schema/schema';
import {
  decodeUri,
  missingFiles,
  unknownRoot,
  withFiles,
  type SchemaFiles,
} from '../schema/schema-files';
import { TypeTable } from '../schema/type-table';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, isOpenApi, isShaping } from './keywords';
import { operationSchemas } from './operations';
import { SubschemaFinder } from './subschemas';
import { atPointer, References } from './references';
import { topOf } from './top';
import { JsonSchemaTypes } from './types';

/**
 * The schema of a JSON Schema or of OpenAPI's components. `root` is a definition's name or a
 * pointer. A file of several definitions and no root of its own opens with all of them.
 */
export function describeJsonSchema(file: GivenFile, options: SchemaOptions): Schema {
  return withFiles(options, (files) => {
    const { top, warnings } = topOf(file);
    files.warn(warnings);
    return describeTop(top, files, options.root, files.nameOf(file.text));
  });
}

function describeTop(top: Value, files: SchemaFiles, root?: string, mainFile?: string): Schema {
  if (!isMembers(top)) {
    throw new SvgWireError('bad-schema', 'A JSON Schema is an object. Read this file as a sample.');
  }
  const references = new References(top, files, mainFile);
  const table = new TypeTable();
  const types = new JsonSchemaTypes(table, new SubschemaFinder(references, files), files);
  const isPointer = root !== undefined && /^#?\/|^#$/.test(root);
  const pointed = isPointer ? atPointer(top, decodeUri(root)) : undefined;
  const definitions = definitionsOf(top, references);
  const hasRoot = (): boolean =>
    root === undefined ? definitions.size > 0 : definitions.has(root);
  // Operations may lie in files of their own, which are not asked for without need.
  if (isOpenApi(top) && !pointed && !hasRoot()) {
    const hasNoComponents = definitions.size === 0;
    for (const [name, schema] of operationSchemas(top, references)) {
      if (hasNoComponents || name === root) definitions.set(name, schema);
    }
    if (hasNoComponents && !hasRoot() && files.missing.size) throw missingFiles([...files.missing]);
  }
  const roots = [...definitions.keys()];
  const memberOf = (name: string, schema: Value): Member =>
    types.member(name, [{ schema, always: true }]);
  const finish = (ref: TypeRef): Schema => ({ format: 'json', ...table.finish(ref) });
  const rootedAt = (name: string, schema: Value): Schema => finish(memberOf(name, schema).type);

  if (root !== undefined) {
    const chosen = definitions.get(root) ?? pointed ?? (root === top.title ? top : undefined);
    if (!isMembers(chosen)) throw unknownRoot(root, roots);
    return rootedAt(root, chosen);
  }
  // A bare `"type": "object"` above the definitions says nothing of a document.
  const shaped = Object.keys(top).some(
    (key) => isShaping(key) && top[key] !== 'object' && top[key] !== false,
  );
  if (!isOpenApi(top) && (shaped || !roots.length)) return rootedAt('root', top);
  if (!roots.length) {
    const wayOut = 'Set `root` to the pointer of a schema in it, such as "#/paths/…/schema".';
    throw new SvgWireError(
      'bad-schema',
      `The OpenAPI file has no components, and no request or response with a schema. ${wayOut}`,
    );
  }
  if (roots.length === 1) return rootedAt(roots[0]!, definitions.get(roots[0]!));
  for (const name of roots) files.report('No `root` was chosen, so these all show as fields', name);
  const members = [...definitions].map(([name, schema]) => memberOf(name, schema));
  return { ...finish({ kind: 'object', members }), roots };
}

/** The named schemas. OpenAPI that is split into files may refer to the whole list of them. */
function definitionsOf(top: Members, references: References): Map<string, Value> {
  const open = (value: Value): Value => (isOpenApi(top) ? references.resolve(value) : value);
  const lists = [top.definitions, top.$defs, atPointer(open(top.components), '/schemas')];
  return new Map(lists.flatMap((list) => entriesOf(open(list))));
}
