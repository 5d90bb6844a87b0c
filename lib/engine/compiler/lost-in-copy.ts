// An element's members do not tell all that it held. Where a copy goes to a format that is not XML,
// the rest is lost, and the user is told.

import { hasOwn } from '../../base/built-ins';
import { quoted } from '../../formats/quoted';
import { type Members, isMembers } from '../../formats/values/value';
import { type Part, isInterleaved, layoutOf } from '../../formats/xml/layout';
import { isAttribute } from '../../formats/xml/names';

/** The names in a part that the source's schema has no member for. */
function unreadNames({ name, tag, value }: Part, object: Members): string[] {
  if (!tag) return [];
  if (!name) return hasOwn(object, tag.name) ? [] : [tag.name];
  // An element that is read as one value may yet have attributes.
  return isMembers(value) ? [] : tag.children.map((child) => child.name);
}

function unreadIn(object: Members): string[] {
  const { parts = [] } = layoutOf(object) ?? {};
  return parts.flatMap((part) => unreadNames(part, object)).map((name) => quoted([name]));
}

/** What is lost of one element, each as a warning names it. */
export function lostFrom(object: Members): string[] {
  const { parts = [], tag } = layoutOf(object) ?? {};
  const elements = parts.filter((part) => part.tag && !isAttribute(part.tag));
  if (!isInterleaved(elements)) return unreadIn(object);
  return [...unreadIn(object), `the order of the elements in ${quoted([tag?.name ?? '#group'])}`];
}

/** The names that were never read, in a value and in all the elements beneath it. */
export function unreadBeneath(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(unreadBeneath);
  if (!isMembers(value) || !layoutOf(value)?.parts) return [];
  return [...unreadIn(value), ...Object.values(value).flatMap(unreadBeneath)];
}
