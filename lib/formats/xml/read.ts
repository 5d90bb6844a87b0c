import { SvgWireError } from '../../core/errors';
import { exactNumber } from '../exact-number';
import type { ReadOptions } from '../options';
import {
  unwrapLists,
  type LeafKind,
  type Member,
  type ObjectType,
  type Schema,
  type TypeRef,
} from '../schema';
import { placeAt } from '../place';
import { quoted } from '../text';
import { follow, noMappedFields, trailOf, type Trail } from '../trail';
import { setMember, type Members, type Value } from '../value';
import { isAttribute, localName, splitName, typeAttribute } from './names';
import { normalised, parseXml } from './parse';
import { childrenByName, isNil, ownText, wholeText, type Tag } from './tag';

/** A type's members by their names without prefixes, and the names of those that are lists. */
interface Index {
  byName: Map<string, Member[]>;
  lists: Set<string>;
}

function indexOf(schema: Schema, { members }: ObjectType): Index {
  const index: Index = { byName: new Map(), lists: new Set() };
  for (const member of members) {
    const spelled = (isAttribute(member) ? '@' : '') + localName(member);
    const local = member.name === typeAttribute ? typeAttribute : spelled;
    if (!index.byName.get(local)?.push(member)) index.byName.set(local, [member]);
    if (unwrapLists(schema, member.type)[1] > 0) index.lists.add(member.name);
  }
  return index;
}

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

  const indexes = new Map<ObjectType, Index>();

  const readMembers = (tag: Tag, type: ObjectType, trail: Trail | undefined): Members => {
    if (!indexes.has(type)) indexes.set(type, indexOf(schema, type));
    const { byName, lists } = indexes.get(type)!;
    const object: Members = {};
    const left = new Set(tag.children);

    if (tag.xsi?.type && byName.has(typeAttribute)) {
      found ||= Boolean(follow(trail, typeAttribute));
      object[typeAttribute] = splitName(tag.xsi.type.trim())[1];
    }
    const [own] = byName.get('#text') ?? [];
    if (own) {
      found ||= Boolean(follow(trail, own.name));
      const [{ kind }] = unwrapLists(schema, own.type);
      if (ownText(tag) || tag.children.every(isAttribute)) {
        object[own.name] = readLeaf(ownText(tag), kind as LeafKind);
      }
    }
    for (const [local, namesakes] of childrenByName(tag)) {
      const members = byName.get(local) ?? [];
      for (const member of members) {
        const tags = matching(member, namesakes, members.length === 1);
        if (tags.length === 0) continue;
        const { name } = member;
        const inner = follow(trail, name);
        const several = tags.length > 1;
        if (several && inner && !lists.has(name)) {
          throw repeated(name, placeAt(normalised(text), tags[1]!.start).line);
        }
        for (const each of tags) left.delete(each);
        const values = tags.map((each) => read(each, member.type, inner));
        setMember(object, name, several || lists.has(name) ? values : values[0]);
      }
    }
    for (const name of lists) if (!Object.hasOwn(object, name)) setMember<Value>(object, name, []);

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
 * document that drops its namespace, or adds a default one, still matches a `sole` member of that name.
 */
function matching({ namespace = '' }: Member, tags: Tag[], sole: boolean): Tag[] {
  const exact = tags.filter((tag) => tag.namespace === namespace);
  if (exact.length || !sole) return exact;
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
  for (const [name, tags] of childrenByName(tag)) {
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
