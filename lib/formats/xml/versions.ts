import { schemaText } from '../given-file';
import { gatherByName } from '../values/member-order';
import type { SchemaOptions } from '../options';
import {
  unwrapLists,
  type Member,
  type ObjectType,
  type LeafType,
  type Schema,
  type Type,
  type TypeRef,
} from '../schema/schema';
import { TypeTable } from '../schema/type-table';

/** One version's type at some place. */
type Use = [schema: Schema, type: LeafType | ObjectType];

/** One schema that has the fields of several. It is for reading, so it checks nothing. */
function merged(schemas: Schema[]): Schema {
  const table = new TypeTable();
  const ids = new Map<unknown, number>();
  const idOf = ([, type]: Use): number => ids.get(type) ?? ids.set(type, ids.size).get(type)!;

  function refer(name: string, uses: Use[]): TypeRef {
    const types = uses.map(([, type]) => type);
    if (types.some(({ kind }) => kind === 'object')) {
      return table.refer(uses.map(idOf).join(), name, () => objectOf(uses));
    }
    return types.every(({ kind }) => kind === types[0]!.kind) ? (types[0] as LeafType) : 'string';
  }

  function objectOf(uses: Use[]): Type {
    // What is text in one version may hold elements in another.
    const lists = uses.map(([schema, type]) => {
      const members = type.kind === 'object' ? type.members : [{ name: '#text', type }];
      return members
        .filter((member: Member) => !member.view)
        .map((member): [string, [Schema, Member]] => [member.name, [schema, member]]);
    });
    const members = gatherByName<[Schema, Member]>(lists).map(([name, held]): Member => {
      const unwrapped = held.map(([schema, { type }]) => unwrapLists(schema, type));
      const items = refer(
        name,
        unwrapped.map(([type], at) => [held[at]![0], type]),
      );
      const { namespace, default: fallback } = held[0]![1];
      return {
        name,
        type: unwrapped.some(([, depth]) => depth > 0) ? { kind: 'array', items } : items,
        ...(namespace && { namespace }),
        ...(fallback !== undefined && { default: fallback }),
      };
    });
    return {
      kind: 'object',
      members,
      ...(uses.some(([, type]) => 'values' in type) && { values: 'any' }),
    };
  }

  const root = refer(
    'root',
    schemas.map((schema) => [schema, unwrapLists(schema, schema.root)[0]]),
  );
  const { prefixes, sample, roots } = schemas[0]!;
  return {
    format: 'xml',
    ...table.finish(root),
    prefixes,
    ...(sample && { sample }),
    ...(roots && { roots }),
  };
}

/** Applies the options that let one schema read several versions of a standard. */
export function withVersions(
  schema: Schema,
  options: SchemaOptions,
  describe: (text: string) => Schema,
): Schema {
  const { versions = [], ignoreNamespaces = versions.length > 0, encoding } = options;
  const others = versions.map((each) => describe(schemaText(each, encoding)));
  const whole = others.length > 0 ? merged([schema, ...others]) : schema;
  return ignoreNamespaces ? { ...whole, ignoreNamespaces } : whole;
}
