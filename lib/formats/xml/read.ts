import { SvgWireError } from '../../core/errors';
import { exactNumber } from '../exact-number';
import { gatherByName } from '../member-order';
import type { ReadOptions } from '../options';
import {
  unwrapLists,
  type LeafKind,
  type Member,
  type ObjectType,
  type Schema,
  type TypeRef,
} from '../schema';
import { placeAt, quoted } from '../text';
import { follow, noMappedFields, trailOf, type Trail } from '../trail';
import { setMember, type Members, type Value } from '../value';
import { isAttribute, localName } from './names';
import { parseXml } from './parse';
import { isNil, ownText, wholeText, type Tag } from './tag';

/** Reads XML by its schema, which says what is a list and what is a number. */
export function readXml(schema: Schema, text: string, { mapped }: ReadOptions): Value {
  const root = parseXml(text);
  const strangers = new Set<string>();
  let found = false;

  const read = (tag: Tag, ref: TypeRef, trail: Trail | undefined): Value => {
    found ||= trail?.size === 0;
    if (isNil(tag)) return null;
    const [type] = unwrapLists(schema, ref);
    if (type.kind === 'object') return readMembers(tag, type, trail);
    if (type.kind === 'any') return readFreely(tag);
    return readLeaf(wholeText(tag), type.kind);
  };

  const readMembers = (tag: Tag, type: ObjectType, trail: Trail | undefined): Members => {
    const object: Members = {};
    const byName = new Map<string, Tag[]>();
    for (const child of tag.children) {
      if (!byName.get(child.name)?.push(child)) byName.set(child.name, [child]);
    }
    const left = new Set(tag.children);
    for (const member of type.members) {
      const { name } = member;
      const inner = follow(trail, name);
      const [itemType, lists] = unwrapLists(schema, member.type);
      if (name === '#text') {
        const own = ownText(tag);
        found ||= Boolean(inner);
        if (own || tag.children.every(isAttribute))
          object[name] = readLeaf(own, itemType.kind as LeafKind);
        continue;
      }
      const tags = matching(
        member,
        byName.get((isAttribute(member) ? '@' : '') + localName(member)),
        type,
      );
      for (const each of tags) left.delete(each);
      if (tags.length > 1 && !lists && inner)
        throw repeated(name, placeAt(text, tags[1]!.start).line);
      const values = tags.map((each) => read(each, member.type, inner));
      if (lists || tags.length)
        setMember(object, name, lists || tags.length > 1 ? values : values[0]);
    }
    if (type.values) {
      const others = readFreely({ ...tag, text: '', children: [...left] }) || {};
      return { ...(others as Members), ...object };
    }
    for (const { name, namespace } of trail ? left : []) {
      if (!isAttribute({ name })) strangers.add(namespace ? `{${namespace}}${name}` : name);
    }
    return object;
  };

  const value = read(
    { ...root, children: [root], text: '', xsi: undefined },
    schema.root,
    trailOf(mapped),
  );
  if (mapped?.length && !found && strangers.size) throw noMappedFields(mapped, [...strangers]);
  return value;
}

/**
 * Those of the tags with a member's local name that are in its namespace. Failing those, a
 * document that drops its namespace, or adds a default one, still matches.
 */
function matching(member: Member, tags: Tag[] | undefined, { members }: ObjectType): Tag[] {
  if (!tags) return [];
  const { namespace = '' } = member;
  const exact = tags.filter((tag) => tag.namespace === namespace);
  if (exact.length) return exact;
  if (
    members.some(
      (other) =>
        other !== member &&
        localName(other) === localName(member) &&
        isAttribute(other) === isAttribute(member),
    )
  )
    return [];
  return tags.filter((tag) => (namespace ? !tag.namespace : !tag.prefix));
}

function readLeaf(text: string, kind: LeafKind): Value {
  if (kind === 'string' || kind === 'any') return text;
  const word = text.trim();
  if (kind === 'boolean') return /^(true|false|1|0)$/i.test(word) ? /^[t1]/i.test(word) : word;
  const numeric = kind === 'number' || kind === 'integer';
  return numeric && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(word)
    ? exactNumber(word)
    : word;
}

/** Where the schema allows anything, what repeats is a list and all else is text. */
function readFreely(tag: Tag): Value {
  if (!tag.children.length) return tag.text;
  const object: Members = {};
  for (const [name, tags] of gatherByName<Tag>([
    tag.children.map((child) => [child.name, child]),
  ])) {
    setMember(object, name, tags.length > 1 ? tags.map(readFreely) : readFreely(tags[0]!));
  }
  if (tag.text.trim()) object['#text'] = ownText(tag);
  return object;
}

function repeated(field: string, line: number): SvgWireError {
  return new SvgWireError(
    'unexpected-list',
    `The element ${quoted([field])} repeats on line ${line}, but the schema has it only once. ` +
      'Make it a list in the schema, or use a sample in which it repeats.',
    { line, field },
  );
}
