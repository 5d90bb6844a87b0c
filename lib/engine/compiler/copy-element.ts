// Copies XML to XML by an element's layout rather than by its members, so that order, mixed text,
// foreign names, comments and the spelling of each value all come through.

import { hasOwn } from '../../base/built-ins';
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
import { quoted } from '../../formats/text';
import { type Members, type Value, getMember, setMember } from '../../formats/values/value';
import { takes } from '../../formats/xml/content/particle';
import { ASIDE, type Part, isInterleaved, layoutOf, withLayout } from '../../formats/xml/layout';
import { isAttribute, typeAttribute } from '../../formats/xml/names';
import { readFreely } from '../../formats/xml/read-leaf';
import { type Tag, wholeText } from '../../formats/xml/tag';
import { spend } from '../program/meter';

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

/** What an element's members alone do not tell, for a target that is not XML. */
export function lostLayout(object: Members): string[] {
  const { parts = [], tag } = layoutOf(object) ?? {};
  const unread = parts.filter((part) => !part.name && !hasOwn(object, part.tag!.name));
  const lost = unread.map((part) => quoted([part.tag!.name]));
  const order = `the order of the elements in ${quoted([tag?.name ?? '#group'])}`;
  return isInterleaved(parts.filter(isElement)) ? [...lost, order] : lost;
}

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
  if (isPlain && !isExact && kind !== 'string' && kind !== 'any')
    return { ...tag, text: tag.text.trim(), asides: undefined };
  // A sample may not have shown all that an element holds, and a derived type may add to it.
  if (isPlain || kind === 'any' || (isExact && (schema.sample || tag.xsi?.type)))
    return charged(tag);
  const fits = (child: Tag): boolean =>
    isAttribute(child) && Boolean(anyAttribute && takes(anyAttribute, child.namespace));
  for (const child of tag.children) if (!fits(child)) copying.leftOut(quoted([child.name]));
  return {
    ...tag,
    text: wholeText(tag),
    children: tag.children.filter(fits),
    xsi: undefined,
    asides: undefined,
  };
}

function copyPart(
  { value, tag, name }: Part,
  member: Member,
  copying: Copying,
  depth: number,
): Part | undefined {
  const [type] = unwrapLists(copying.schema, member.type);
  if (copying.isExact && tag!.namespace !== (member.namespace ?? '')) {
    copying.leftOut(
      tag!.namespace ? `the namespace ${quoted([tag!.namespace])}` : 'the lack of a namespace',
    );
  }
  // The source's schema may not name what the target's does.
  const given = name ? value : readFreely(tag!);
  if (given === null && !member.nullable) {
    copying.leftOut(`the nil ${quoted([tag!.name])}`);
    return undefined;
  }
  if (given === null)
    return { name: member.name, value: null, tag: copying.isExact ? tag : undefined };
  const copied = copying.copy(given, type, depth + 1) as Value;
  if (type.kind === 'object') return { name: member.name, value: copied };
  // A blank is missing where its type has no empty text. In an exact copy that is the original's fault.
  if (copied === undefined && !copying.isExact) return undefined;
  return { name: member.name, value: copied ?? '', tag: leafTag(tag!, type, copying) };
}

function takesForeign(type: ObjectType, tag: Tag): boolean {
  const isFree = type.loose || (type.members.length === 0 && !type.content);
  if (!isAttribute(tag)) return Boolean(isFree || type.values);
  // A schema that was saved with no content model has no word on attributes either.
  return Boolean(
    isFree ||
    (type.anyAttribute ? takes(type.anyAttribute, tag.namespace) : type.values && !type.content),
  );
}

/** Whether white space between elements is part of the text, and not only their layout. */
function keepsSpace(parts: Part[], type: ObjectType, { schema, isExact }: Copying): boolean {
  const texts = parts.filter(({ name }) => name === '#text').map(({ value }) => String(value));
  const isPreserved = parts.some(
    ({ tag }) => tag?.name === '@space' && tag.prefix === 'xml' && tag.text === 'preserve',
  );
  const isInLine = Boolean(schema.sample) && isExact && texts.every((text) => !text.includes('\n'));
  const isMixed = type.members.some(({ view }) => view === 'content');
  return (
    isMixed ||
    isPreserved ||
    isInLine ||
    !parts.some(isElement) ||
    texts.some((text) => text.trim())
  );
}

function memberFor({ name, tag }: Part, type: ObjectType): Member | undefined {
  const member = type.members[positionOf(type, name || tag!.name)];
  const fits = name || ((member?.namespace ?? '') === tag!.namespace && !type.values);
  return fits ? member : undefined;
}

export function copyElement(
  object: Members,
  type: ObjectType,
  copying: Copying,
  depth: number,
): Members {
  const { schema, isExact } = copying;
  const { tag, parts = [] } = layoutOf(object)!;
  const isUnknownType = tag?.xsi?.type && positionOf(type, typeAttribute) < 0;
  if (isExact && isUnknownType) return withLayout({ ...object }, { tag: charged(tag), isExact });

  const result: Members = {};
  const copied: Part[] = [];
  const takesText =
    positionOf(type, '#text') >= 0 || type.loose || (type.members.length === 0 && !type.content);
  const hasElements = parts.some(isElement);
  const takesSpace =
    schema.sample || type.values || type.members.some((member) => !/^[@#]/.test(member.name));
  const keepsText =
    (takesText || hasElements || (isExact && takesSpace)) && keepsSpace(parts, type, copying);

  const copyText = (part: Part): void => {
    if (!takesText && String(part.value).trim())
      copying.leftOut(`the text of ${quoted([tag?.name ?? '#content'])}`);
    else if (keepsText) copied.push(part);
  };
  const copyTag = (part: Part, own: Tag): void => {
    const member = memberFor(part, type);
    if (member) {
      const copy = copyPart(part, member, copying, depth);
      if (copy) copied.push(copy);
      if (copy) addMember(result, copy, resolveType(schema, member.type).kind === 'array');
    } else if (takesForeign(type, own))
      copied.push({ name: '', value: undefined, tag: charged(own) });
    else copying.leftOut(quoted([part.name || own.name]));
  };
  for (const part of parts) {
    if (part.tag) copyTag(part, part.tag);
    else if (part.name === ASIDE) copied.push(part);
    else copyText(part);
  }
  for (const name of [typeAttribute, '#text']) {
    const member = type.members[positionOf(type, name)];
    const value =
      member && copying.copy(getMember(object, name), resolveType(schema, member.type), depth + 1);
    if (value !== undefined) result[name] = value as Value;
  }
  return withLayout(result, { tag, parts: copied, isExact });
}

function addMember(object: Members, { name, value }: Part, isList: boolean): void {
  const list = isList && (getMember(object, name) as Value[] | undefined);
  if (list) list.push(value);
  else setMember(object, name, isList ? [value] : value);
}
