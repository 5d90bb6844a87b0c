import type { Member } from '../../schema/schema';
import type { Value } from '../../values/value';
import type { ChildName } from '../content/match';
import type { Tag } from '../tag';

/** One thing to write in an element: an attribute, an element, a run of text, or a comment. */
export interface Child extends ChildName {
  /** What the schema does not name has an empty `name`, and its own name here. */
  label?: string;
  /** A tag that is copied verbatim has none. */
  member?: Member;
  value: Value;
  /** What it is a copy of. */
  tag?: Tag;
  /** The number of the source's record that it was made from. */
  record?: number;
  /** For a slot: the children for items that come later. */
  later?(items: Value[]): Child[];
}

export function childOf(member: Member, value: Value, record?: number, tag?: Tag): Child {
  return { name: member.name, namespace: member.namespace ?? '', member, value, record, tag };
}

export const isAttributeChild = ({ name, label = name }: Child): boolean => label.startsWith('@');

export const isElement = (child: Child): boolean =>
  !isAttributeChild(child) && !child.name.startsWith('#');

export const isText = ({ name }: Child): boolean => name === '#text';

/** Only an element can be nil, and XSD forbids it for one with a fixed value. */
export const canBeNil = ({ name, nullable, fixed }: Member): boolean =>
  Boolean(nullable) && fixed === undefined && !/^[@#]/.test(name);
