import { described } from '../schema/description';
import { unwrapLists } from '../schema/schema';
import type { LeafType, Member, ObjectType, Schema, Type, TypeRef } from '../schema/schema';
import { TypeTable } from '../schema/type-table';
import { gatherByName } from '../values/member-order';

/** What one version has at some place: the type inside its lists, and whether it has any. */
interface Use {
  schema: Schema;
  type: LeafType | ObjectType;
  isList: boolean;
}

interface MemberUse extends Use {
  member: Member;
}

function useOf(schema: Schema, ref: TypeRef): Use {
  const [type, lists] = unwrapLists(schema, ref);
  return { schema, type, isList: lists > 0 };
}

/** What is text in one version may hold elements in another, so a leaf counts as its `#text`. */
function membersIn({ schema, type }: Use): [name: string, use: MemberUse][] {
  const members: Member[] = type.kind === 'object' ? type.members : [{ name: '#text', type }];
  return members
    .filter(({ view }) => !view)
    .map((member) => [member.name, { ...useOf(schema, member.type), member }]);
}

/** One schema that has the fields of several. It is for reading, so it checks nothing. */
export function mergeVersions(schemas: Schema[]): Schema {
  const table = new TypeTable();
  const ids = new Map<Type, number>();

  function idOf({ type }: Use): number {
    if (!ids.has(type)) ids.set(type, ids.size);
    return ids.get(type)!;
  }

  function mergeTypes(name: string, uses: Use[]): TypeRef {
    const types = uses.map(({ type }) => type);
    if (types.some(({ kind }) => kind === 'object')) {
      return table.refer(uses.map(idOf).join(), name, () => mergeObjects(uses));
    }
    const first = types[0]!;
    return types.every(({ kind }) => kind === first.kind) ? first : 'string';
  }

  function mergeObjects(uses: Use[]): ObjectType {
    const members = gatherByName<MemberUse>(uses.map(membersIn)).map(([name, held]) =>
      mergeMembers(name, held),
    );
    const hasWildcard = uses.some(({ type }) => 'values' in type);
    return { kind: 'object', members, ...(hasWildcard && { values: 'any' }) };
  }

  function mergeMembers(name: string, uses: MemberUse[]): Member {
    const items = mergeTypes(name, uses);
    const { namespace, default: fallback } = uses[0]!.member;
    return {
      name,
      type: uses.some(({ isList }) => isList) ? { kind: 'array', items } : items,
      ...(namespace && { namespace }),
      ...(fallback !== undefined && { default: fallback }),
      ...described(uses.map(({ member }) => member.description)),
    };
  }

  const tops = schemas.map((schema) => useOf(schema, schema.root));
  const { prefixes, sample, roots } = schemas[0]!;
  return {
    format: 'xml',
    ...table.finish(mergeTypes('root', tops)),
    prefixes,
    ...(sample && { sample }),
    ...(roots && { roots }),
  };
}
