import {
  membersOf,
  resolveType,
  unwrapLists,
  type LeafKind,
  type Member,
  type Schema,
  type TypeRef,
} from '../../../formats/schema/schema';

type Path = readonly string[];

/** What a person says about a node. */
export interface NodeShape {
  kind: LeafKind | 'object';
  list: boolean;
}

/**
 * A copy of the schema with other children under a path. Named types on the way are spelled out,
 * so that their other uses stay as they were.
 */
export function withMembers(
  schema: Schema,
  path: Path,
  change: (members: Member[]) => Member[],
): Schema {
  function rewrite(ref: TypeRef, depth: number): TypeRef {
    const [type, lists] = unwrapLists(schema, ref);
    const members = membersOf(schema, ref);
    const descend = (member: Member): Member =>
      member.name === path[depth] ? { ...member, type: rewrite(member.type, depth + 1) } : member;
    // An XML element that gains an attribute keeps its text beside it.
    const text = schema.format === 'xml' && type.kind !== 'object' && [{ name: '#text', type }];
    let result: TypeRef = {
      ...(type.kind === 'object' && type),
      kind: 'object',
      // A content model, and the views of it, would no longer be true.
      ...(depth < path.length
        ? { members: members.map(descend) }
        : {
            members: change(text || members.filter(({ view }) => !view)),
            content: undefined,
            variants: undefined,
          }),
    };
    for (let level = 0; level < lists; level++) result = { kind: 'array', items: result };
    return result;
  }
  return { ...schema, root: rewrite(schema.root, 0) };
}

/** The type of that shape which keeps as much as it can of an earlier one. */
export function typeOf(schema: Schema, { kind, list }: NodeShape, was: TypeRef = 'any'): TypeRef {
  const [old, lists] = unwrapLists(schema, was);
  if (old.kind === kind && lists > 0 === list) return was;
  const fresh: TypeRef = kind === 'object' ? { kind, members: [] } : kind;
  const items = old.kind === kind ? resolveType(schema, old) : fresh;
  return list ? { kind: 'array', items } : items;
}
