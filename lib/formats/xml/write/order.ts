import { positionOf, type ObjectType } from '../../schema/schema';
import { isElement, type Child } from './children';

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
