// An XSD's default gives a meaning to an attribute that is absent, or to an element that is empty.
// A copy leaves such a gap as it is only where the target's schema gives it the same meaning.

import { type Member, type Schema, membersOf, unwrapLists } from '../../formats/schema/schema';
import { type Members, isMembers } from '../../formats/values/value';
import { type Part, layoutOf, withLayout } from '../../formats/xml/layout';
import { isAttribute, typeAttribute } from '../../formats/xml/names';
import { readLeaf } from '../../formats/xml/read-leaf';
import { type Tag, hasElements } from '../../formats/xml/tag';
import { isNothing, toText } from '../values/convert';

/** Whether the target's schema reads a gap in a member's place as this value. */
export function isDefaultOf(member: Member, value: unknown, schema: Schema): boolean {
  const preset = member.default ?? member.fixed;
  if (preset === undefined) return false;
  const text = membersOf(schema, member.type).find(({ name }) => name === '#text');
  const [type] = unwrapLists(schema, (text ?? member).type);
  if (type.kind === 'object') return false;
  return toText(readLeaf(String(preset), type, schema)) === toText(value);
}

/** The names of the attributes that an element was read with, but does not have. */
export function defaultedAttributes(object: Members, parts: Part[]): string[] {
  const isPresent = (name: string): boolean =>
    parts.some((part) => (part.name || part.tag?.name) === name);
  return Object.keys(object).filter(
    (name) => isAttribute({ name }) && name !== typeAttribute && !isPresent(name),
  );
}

/** An element's tag, with the text that it was read as if it is empty and the target needs that. */
export function tagWithDefault(tag: Tag, value: unknown, member: Member, schema: Schema): Tag {
  const isEmpty = !tag.text && !isAttribute(tag) && !hasElements(tag);
  if (!isEmpty || isNothing(value) || isMembers(value) || value === '') return tag;
  return isDefaultOf(member, value, schema) ? tag : { ...tag, text: toText(value) };
}

/** The same for an element that has attributes, and so is read as an object. */
export function elementWithDefault(value: unknown, member: Member, schema: Schema): unknown {
  const { tag, parts } = layoutOf(value) ?? {};
  if (!tag || !parts) return value;
  const object = value as Members;
  const filled = tagWithDefault(tag, object['#text'], member, schema);
  if (filled === tag) return value;
  const text = { name: '#text', value: filled.text };
  return withLayout({ ...object }, { tag: filled, parts: [...parts, text] });
}
