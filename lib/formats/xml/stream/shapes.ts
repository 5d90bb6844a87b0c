import type { Members, Value } from '../../values/value';

/** The objects that start with the same members. */
interface Shape<Plan> {
  /** By the next member's name, and then by its size. */
  next: Map<string, Shape<Plan>[]>;
  planned?: { plan: Plan };
}

/** Data must not make the shapes grow without end. */
const mostShapes = 5000;

/** A number for each of: one value, null, missing, and a list of each length. */
function sizeOf(value: Value): number {
  if (value == null) return value === null ? 1 : 2;
  return Array.isArray(value) ? 3 + value.length : 0;
}

/**
 * Remembers a plan for each shape of object: the names of its members, which of them are null, and
 * the lengths of its lists. It gives nothing for a new shape once there are too many.
 */
export function byShape<Plan>(
  make: (object: Members) => Plan,
): (object: Members) => Plan | undefined {
  const root: Shape<Plan> = { next: new Map() };
  let count = 0;
  return (object) => {
    let shape = root;
    for (const name in object) {
      const size = sizeOf(object[name]);
      let next = shape.next.get(name)?.[size];
      if (!next) {
        if (++count > mostShapes) return undefined;
        next = { next: new Map() };
        if (!shape.next.has(name)) shape.next.set(name, []);
        shape.next.get(name)![size] = next;
      }
      shape = next;
    }
    shape.planned ??= { plan: make(object) };
    return shape.planned.plan;
  };
}
