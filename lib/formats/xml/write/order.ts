// Settles the order of an element's children, and says why an XSD would refuse them.

import {
  positionOf,
  resolveType,
  type Member,
  type ObjectType,
  type Schema,
} from '../../schema/schema';
import { quoted } from '../../text';
import { takes } from '../content/particle';
import { isAttributeChild, isElement, type Child } from './children';

/** Puts the elements in another order, among the same texts and comments. */
export function reordered(children: Child[], elements: Child[]): Child[] {
  let next = 0;
  return children.map((child) => (isElement(child) ? elements[next++]! : child));
}

/** In the order of the type's members. Those of one repeated group stay as they are. */
export function inSchemaOrder(elements: Child[], type: ObjectType): Child[] {
  const { members } = type;
  const rankOf = ({ name, member }: Child): number => {
    if (!name) return members.length;
    const cycle = member?.cycle;
    return cycle === undefined
      ? positionOf(type, name)
      : members.findIndex((each) => each.cycle === cycle);
  };
  const isSorted = elements.every(
    (child, at) => at === 0 || rankOf(elements[at - 1]!) <= rankOf(child),
  );
  return isSorted ? elements : [...elements].sort((a, b) => rankOf(a) - rankOf(b));
}

export function choiceFault(elements: Child[]): string | undefined {
  const taken = new Map<number, Member>();
  for (const { member } of elements) {
    if (!member?.choice) continue;
    const [choice, branch] = member.choice;
    const rival = taken.get(choice) ?? member;
    if (rival.choice![1] !== branch) {
      return `has ${quoted([rival.name])} and ${quoted([member.name])}, but its XSD allows only one`;
    }
    taken.set(choice, member);
  }
  return undefined;
}

/** For a type with no content model, whose members say all there is to say. */
export function countFault(
  elements: Child[],
  type: ObjectType,
  schema: Schema,
): string | undefined {
  const isList = (name: string): boolean =>
    resolveType(schema, type.members[positionOf(type, name)]!.type).kind === 'array';
  const isOpen = type.values || type.loose || type.members.length === 0;
  for (const [at, { name, label }] of elements.entries()) {
    if (!name && !isOpen) return `has ${quoted([label])}, which its XSD does not name`;
    if (name && name === elements[at - 1]?.name && !isList(name)) {
      return `has ${quoted([name])} twice, but its XSD allows only one`;
    }
  }
  return undefined;
}

export function attributeFault(children: Child[], type: ObjectType): string | undefined {
  const { anyAttribute, loose, members, content } = type;
  if (loose || (members.length === 0 && !content)) return undefined;
  const stray = children.find(
    (child) =>
      !child.name &&
      isAttributeChild(child) &&
      !(anyAttribute && takes(anyAttribute, child.namespace)),
  );
  return (
    stray && `has the attribute ${quoted([stray.label!.slice(1)])}, which its XSD does not allow`
  );
}
