// A schema is never changed in place. Each of these gives a copy with one change.

import { membersOf, resolveType, unwrapLists } from '../../../formats/schema/schema';
import type { LeafKind, Member, ObjectType } from '../../../formats/schema/schema';
import type { Schema, TypeRef } from '../../../formats/schema/schema';

/** What a person says of a node's type. */
export interface TypeAnswer {
  kind: LeafKind | 'object';
  isList: boolean;
}

function inLists(type: TypeRef, count: number): TypeRef {
  return count === 0 ? type : inLists({ kind: 'array', items: type }, count - 1);
}

/**
 * A copy of the schema with other children under a path. Named types on the way are spelled out,
 * so that their other uses stay as they were.
 */
export function withMembers(
  schema: Schema,
  path: readonly string[],
  change: (members: Member[]) => Member[],
): Schema {
  function changed(ref: TypeRef): ObjectType {
    const [type] = unwrapLists(schema, ref);
    if (type.kind !== 'object') {
      // An XML element that gains an attribute keeps its text beside it.
      const members = schema.format === 'xml' ? [{ name: '#text', type }] : [];
      return { kind: 'object', members: change(members) };
    }
    // A content model, and the views of it, would no longer be true.
    const members = change(type.members.filter(({ view }) => !view));
    return { ...type, members, content: undefined, variants: undefined };
  }

  function rewrite(ref: TypeRef, [name, ...rest]: readonly string[]): TypeRef {
    const [type, lists] = unwrapLists(schema, ref);
    if (name === undefined) return inLists(changed(ref), lists);
    const members = membersOf(schema, ref).map((member) =>
      member.name === name ? { ...member, type: rewrite(member.type, rest) } : member,
    );
    return inLists({ ...(type.kind === 'object' && type), kind: 'object', members }, lists);
  }

  return { ...schema, root: rewrite(schema.root, path) };
}

/** The type that a person has asked for, which keeps as much as it can of the earlier one. */
export function typeOf(schema: Schema, { kind, isList }: TypeAnswer, earlier: TypeRef): TypeRef {
  const [old, lists] = unwrapLists(schema, earlier);
  const wasList = lists > 0;
  if (old.kind === kind && wasList === isList) return earlier;
  const fresh: TypeRef = kind === 'object' ? { kind, members: [] } : kind;
  const items = old.kind === kind ? resolveType(schema, old) : fresh;
  return isList ? { kind: 'array', items } : items;
}
