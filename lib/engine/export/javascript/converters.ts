// Writes what fits a value to a type of the target. Each takes only the support code that its type needs.

import {
  type LeafType,
  type Schema,
  type Type,
  type TypeRef,
  resolveType,
} from '../../../formats/schema/schema';
import { takesBlank } from '../../compiler/conform';
import { isAllText } from '../../compiler/leaf-kinds';
import { pathText } from '../../program/term';
import type { SchemaNode } from '../../schema-tree';
import type { Script } from './script';
import { camelCase, data, quote } from './text';

const formatOf = ({ format, sample }: Schema): Partial<Schema> => ({ format, sample });

function conforming(schema: string, { path }: SchemaNode, isExact: boolean): string {
  const warn = `run.warnAt(${quote(pathText(path))})`;
  return `{ schema: ${schema}, options, isExact: ${isExact}, warn: ${warn} }`;
}

export function leafConverter(node: SchemaNode, type: LeafType, script: Script): string {
  const { schema } = node;
  const { kind } = type;
  const wish = camelCase('write', kind);
  if (kind === 'string') {
    return script.share('writeText', `textLeaf({ takesBlank: ${takesBlank(schema, type)} })`);
  }
  const format = data(formatOf(schema));
  const leaf = (convert: string): string => `leaf(${quote(kind)}, ${convert})`;
  const isXsd = isAllText(schema) && !schema.sample;
  const isBound = !isAllText(schema) || (kind === 'any' && !isXsd);
  if (isBound && kind === 'boolean') return script.share(wish, leaf('toBoolean'));
  if (isBound && ['any', 'number', 'integer'].includes(kind)) {
    return script.share(wish, leaf(`numberConverters(${format}, options).${kind}`));
  }
  const declared = isXsd ? 'xsdConverter' : 'jsonSchemaConverter';
  const maker = schema.sample ? 'sampleConverter' : declared;
  const convert = `${maker}(${conforming(format, node, false)})(${data(isXsd ? type : { kind })})`;
  // One that warns remembers the first value that it warned of.
  return script.constant(wish, leaf(convert), 'tools');
}

function refsIn(type: Type): TypeRef[] {
  const { branches = [] } = type;
  if (type.kind === 'array') return [...branches, type.items];
  if (type.kind !== 'object') return branches;
  return [...branches, ...type.members.map((member) => member.type), type.values ?? 'any'];
}

/** The named types that a type holds, at any depth. */
function typesIn(schema: Schema, top: Type): Record<string, Type> {
  const refs = new Set<TypeRef>([top]);
  for (const ref of refs) refsIn(resolveType(schema, ref)).forEach((inner) => refs.add(inner));
  const names = [...refs].filter(
    (ref): ref is `#${string}` => typeof ref === 'string' && ref.startsWith('#'),
  );
  return Object.fromEntries(names.map((name) => [name.slice(1), resolveType(schema, name)]));
}

export function copyConverter(
  node: SchemaNode,
  type: Type,
  isExact: boolean,
  script: Script,
): string {
  const types = typesIn(node.schema, type);
  const schema = script.share('targetSchema', data({ ...formatOf(node.schema), types }));
  const copier = `new Copier(${conforming(schema, node, isExact)})`;
  const convert = `copyAs(${script.share('targetType', data(type))}, ${copier})`;
  return script.constant(camelCase('copy', ...node.path.slice(-1)), convert, 'tools');
}
