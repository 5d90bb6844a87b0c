// Copies XML to XML by an element's layout rather than by its members, so that order, mixed text,
// foreign names, comments and the spelling of each value all come through.

import {
  type LeafType,
  type Member,
  type ObjectType,
  type Schema,
  type Type,
  positionOf,
  resolveType,
  unwrapLists,
} from '../../formats/schema/schema';
import { quoted } from '../../formats/quoted';
import { type Members, type Value, getMember, setMember } from '../../formats/values/value';
import { takes } from '../../formats/xml/content/particle';
import { ASIDE, type Part, isNilElement, layoutOf, withLayout } from '../../formats/xml/layout';
import { isAttribute, typeAttribute } from '../../formats/xml/names';
import { readFreely } from '../../formats/xml/read-leaf';
import { type Tag, wholeText } from '../../formats/xml/tag';
import { spend } from '../program/meter';
import { toText } from '../values/convert';
import { remaking } from './remade';
import {
  defaultedAttributes,
  elementWithDefault,
  isDefaultOf,
  tagWithDefault,
} from './xsd-defaults';

/** One connector's copy, which may run many times. */
export interface Copying {
  schema: Schema;
  /** Whether the source has the very type of the target, so that all of it belongs there. */
  isExact: boolean;
  copy(value: unknown, type: Type, depth: number): unknown;
  /** Tells of what the target has no place for, such as `"note"` or `the text of "p"`. */
  leftOut(what: string): void;
}

const isElement = ({ tag }: Part): boolean => tag !== undefined && !isAttribute(tag);

/** A tag is written out each time that it is copied. */
function charged(tag: Tag): Tag {
  spend(1 + tag.text.length / 4);
  tag.children.forEach(charged);
  return tag;
}

/** A leaf's tag, without what the target's type cannot hold. */
function leafTag(tag: Tag, { kind, anyAttribute }: LeafType, copying: Copying): Tag {
  const { schema, isExact } = copying;
  const isPlain = tag.children.length === 0 && !tag.xsi?.type;
  // Not every validator takes a number or a date with spaces around it.
  if (isPlain && !isExact && kind !== 'string' && kind !== 'any') {
    return { ...tag, text: tag.text.trim(), asides: undefined };
  }
  // A sample may not have shown all that an element holds, and a derived type may add to it.
  const mayHoldMore = isExact && (schema.sample || tag.xsi?.type);
  if (isPlain || kind === 'any' || mayHoldMore) return charged(tag);

  const fits = (child: Tag): boolean =>
    isAttribute(child) && Boolean(anyAttribute && takes(anyAttribute, child.namespace));
  for (const child of tag.children) if (!fits(child)) copying.leftOut(quoted([child.name]));
  const children = tag.children.filter(fits);
  return { ...tag, text: wholeText(tag), children, xsi: undefined, asides: undefined };
}

/** Copies an attribute or an element that the target has a member for. */
function copyPart(part: Part, member: Member, copying: Copying, depth: number): Part | undefined {
  const { schema, isExact } = copying;
  const { name } = member;
  const tag = part.tag!;
  const [type] = unwrapLists(schema, member.type);
  if (isExact && tag.namespace !== (member.namespace ?? '')) {
    copying.leftOut(
      tag.namespace ? `the namespace ${quoted([tag.namespace])}` : 'the lack of a namespace',
    );
  }
  // The source's schema may not name what the target's does.
  const given = part.name ? part.value : readFreely(tag);
  const carriesAttributes = member.nullable && !isExact && type.kind === 'object';
  if (given === null || (isNilElement(given) && !carriesAttributes)) {
    if (member.nullable) return { name, value: null, tag: isExact ? tag : undefined };
    copying.leftOut(`the nil ${quoted([tag.name])}`);
    return undefined;
  }
  if (type.kind === 'object') {
    // Where the source has one value, `copy` makes that the text.
    const element = isExact ? given : elementWithDefault(given, member, schema);
    return { name, value: copying.copy(element, type, depth + 1) as Value };
  }
  const value = copying.copy(given, type, depth + 1) as Value;
  // A blank is missing where its type has no empty text. In an exact copy that is the original's
  // fault.
  if (value === undefined && !isExact) return undefined;
  const spelled = isExact ? tag : tagWithDefault(tag, value, member, schema);
  return { name, value: value ?? '', tag: leafTag(spelled, type, copying) };
}

/**
 * The attributes that the source has by default alone, where the target would read them otherwise.
 */
function copyDefaults(object: Members, type: ObjectType, copying: Copying, depth: number): Part[] {
  const { schema } = copying;
  return defaultedAttributes(object, layoutOf(object)!.parts!).flatMap((name) => {
    const member = type.members[positionOf(type, name)];
    const given = object[name];
    if (!member || isDefaultOf(member, given, schema)) return [];
    if (member.fixed !== undefined) {
      copying.leftOut(`the default ${quoted([toText(given)])} of ${quoted([name])}`);
      return [];
    }
    const value = copying.copy(given, resolveType(schema, member.type), depth + 1) as Value;
    return value === undefined ? [] : { name, value };
  });
}

/** Whether a type says nothing of what its element holds. */
const isFree = (type: ObjectType): boolean =>
  Boolean(type.loose) || (type.members.length === 0 && !type.content);

/** Whether a type takes an attribute or an element that it does not name. */
function takesForeign(type: ObjectType, tag: Tag): boolean {
  if (isFree(type)) return true;
  if (!isAttribute(tag)) return Boolean(type.values);
  if (type.anyAttribute) return takes(type.anyAttribute, tag.namespace);
  // A schema that was saved with no content model has no word on attributes either.
  return Boolean(type.values && !type.content);
}

const takesText = (type: ObjectType): boolean => positionOf(type, '#text') >= 0 || isFree(type);

/** Whether white space between elements is part of the text, and not only their layout. */
function isSpaceText(parts: Part[], type: ObjectType, { schema, isExact }: Copying): boolean {
  const texts = parts.filter(({ name }) => name === '#text').map(({ value }) => String(value));
  const hasWords = texts.some((text) => text.trim());
  const isPreserved = parts.some(
    ({ tag }) => tag?.name === '@space' && tag.prefix === 'xml' && tag.text === 'preserve',
  );
  const isInLine = Boolean(schema.sample) && isExact && texts.every((text) => !text.includes('\n'));
  const isMixed = type.members.some(({ view }) => view === 'content');
  return hasWords || isPreserved || isInLine || isMixed || !parts.some(isElement);
}

/** Whether the runs of text in an element are copied. */
function keepsText(parts: Part[], type: ObjectType, copying: Copying): boolean {
  const { schema, isExact } = copying;
  const takesElements =
    schema.sample || type.values || type.members.some(({ name }) => !/^[@#]/.test(name));
  const hasRoom = takesText(type) || parts.some(isElement) || (isExact && takesElements);
  return Boolean(hasRoom) && isSpaceText(parts, type, copying);
}

function memberFor({ name, tag }: Part, type: ObjectType): Member | undefined {
  const member = type.members[positionOf(type, name || tag!.name)];
  const fits = name || ((member?.namespace ?? '') === tag!.namespace && !type.values);
  return fits ? member : undefined;
}

/** For each connector's copy, and each type that it makes, what copies the packed elements. */
const packedCopiers = new WeakMap<Copying, Map<ObjectType, (object: Members) => Members>>();

/** The target's element. That of a packed one is not kept either, since it holds the same tags. */
export function copyElement(
  object: Members,
  type: ObjectType,
  copying: Copying,
  depth: number,
): Members {
  if (!layoutOf(object)!.isPacked) return copyByLayout(object, type, copying, depth);
  if (!packedCopiers.has(copying)) packedCopiers.set(copying, new Map());
  const copiers = packedCopiers.get(copying)!;
  if (!copiers.has(type))
    copiers.set(
      type,
      remaking((each) => copyByLayout(each, type, copying, depth)),
    );
  return copiers.get(type)!(object);
}

/** Gives the members, and hidden beside them a layout to write them by. */
function copyByLayout(object: Members, type: ObjectType, copying: Copying, depth: number): Members {
  const { schema, isExact } = copying;
  const { tag, parts = [] } = layoutOf(object)!;
  const isUnknownType = tag?.xsi?.type && positionOf(type, typeAttribute) < 0;
  if (isExact && isUnknownType) return withLayout({ ...object }, { tag: charged(tag), isExact });

  const result: Members = {};
  const copied: Part[] = [];
  const isTextKept = keepsText(parts, type, copying);

  function add(part: Part): void {
    copied.push(part);
    const member = type.members[positionOf(type, part.name)]!;
    if (resolveType(schema, member.type).kind === 'array') addToList(result, part);
    else setMember(result, part.name, part.value);
  }

  function copyText(part: Part): void {
    if (!takesText(type) && String(part.value).trim()) {
      copying.leftOut(`the text of ${quoted([tag?.name ?? '#content'])}`);
    } else if (isTextKept) {
      copied.push(part);
    }
  }

  function copyTag(part: Part, own: Tag): void {
    const member = memberFor(part, type);
    if (member) {
      const copy = copyPart(part, member, copying, depth);
      if (copy) add(copy);
    } else if (takesForeign(type, own)) {
      copied.push({ name: '', value: undefined, tag: charged(own) });
    } else {
      copying.leftOut(quoted([part.name || own.name]));
    }
  }

  for (const part of parts) {
    if (part.tag) copyTag(part, part.tag);
    else if (part.name === ASIDE) copied.push(part);
    else copyText(part);
  }
  if (!isExact) copyDefaults(object, type, copying, depth).forEach(add);
  // These two members are no part of their own.
  for (const name of [typeAttribute, '#text']) {
    const member = type.members[positionOf(type, name)];
    if (!member) continue;
    const value = copying.copy(
      getMember(object, name),
      resolveType(schema, member.type),
      depth + 1,
    );
    if (value !== undefined) result[name] = value as Value;
  }
  return withLayout(result, { tag, parts: copied, isExact });
}

function addToList(object: Members, { name, value }: Part): void {
  const list = getMember(object, name) as Value[] | undefined;
  if (list) list.push(value);
  else setMember<Value>(object, name, [value]);
}
