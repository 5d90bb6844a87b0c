import type { End } from '../saved/saved';
import { ITEM, OTHER, type Path } from '../program/term';

/** The connector into a target's node, and those into the nodes that its path leads on to. */
export interface Branch {
  from?: End;
  next: Map<Path[number], Branch>;
}

export function branchAt(root: Branch, path: Path): Branch {
  return path.reduce(({ next }, segment) => {
    if (!next.has(segment)) next.set(segment, { next: new Map() });
    return next.get(segment)!;
  }, root);
}

/** A further entry and a key lie beside their node, not beneath it. */
export const isBeneath = (segment: Path[number]): boolean =>
  typeof segment === 'string' || segment === ITEM || segment === OTHER;

/** A node with wired children is built from them. One without is a copy of what it is given. */
export const isBuilt = ({ next }: Branch): boolean => [...next.keys()].some(isBeneath);
