// An element is read into an object whose members give each field one path, whatever the order. Its
// layout, hidden on that object, has the content as it stood. Copies and views follow the layout.

import type { Members, Value } from '../values/value';
import type { Tag } from './tag';

/** An attribute, an element, a run of text, or a comment, as it stood in a document. */
export interface Part {
  /** Its member's name, `#text`, `#aside`, or `''` for what the schema does not name. */
  name: string;
  value: Value;
  /** Set for an attribute and an element. It has their very spelling. */
  tag?: Tag;
}

/** All that an element held, in order. Its named members are a summary of this. */
export interface Layout {
  /** The element itself. A turn of a group has none. */
  tag?: Tag;
  /** An element that no schema describes has none, and is copied by its tag. */
  parts?: Part[];
  /** Set on a copy whose type is that of the original. */
  isExact?: boolean;
  /** Set on a nil element that was read into an object for the sake of its attributes. */
  isNil?: boolean;
  /** Set where the tag and the parts are not kept, but read again when they are asked for. */
  isPacked?: boolean;
}

/** A comment or a processing instruction. Its value is its markup. */
export const ASIDE = '#aside';

const key = Symbol('layout');

/** The layout is hidden from whatever lists the object's members. */
export function withLayout<T extends object>(object: T, layout: Layout): T {
  return Object.defineProperty(object, key, { value: layout });
}

export function layoutOf(value: unknown): Layout | undefined {
  return typeof value === 'object' ? (value as { [key]?: Layout } | null)?.[key] : undefined;
}

/** Wherever the element itself is wanted, and not one of its attributes, such a value is null. */
export const isNilElement = (value: unknown): boolean => layoutOf(value)?.isNil === true;

/** Gives an object a member that is made when it is first read, and is not among its keys. */
export function withLazyMember(object: Members, name: string, make: () => Value): void {
  let value: Value;
  Object.defineProperty(object, name, { get: () => (value ??= make()) });
}

/** Whether a name comes again after another, so that sorting by name would lose something. */
export function isInterleaved(elements: { name: string }[]): boolean {
  const runs = elements.filter(({ name }, at) => name !== elements[at - 1]?.name);
  return new Set(runs.map(({ name }) => name)).size < runs.length;
}
