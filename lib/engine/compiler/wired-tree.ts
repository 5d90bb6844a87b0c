import type { End } from '../saved/saved';
import { ITEM, OTHER, type Path } from '../program/term';

/** The wired part of the target's tree, from one node down. */
export interface WiredTree {
  /** The start of the connector into this node, if it has one. */
  from?: End;
  /** By the next segment of their paths. */
  next: Map<Path[number], WiredTree>;
}

/** Makes the nodes on the way that are not there yet. */
export function subtreeAt(root: WiredTree, path: Path): WiredTree {
  let tree = root;
  for (const segment of path) {
    if (!tree.next.has(segment)) tree.next.set(segment, { next: new Map() });
    tree = tree.next.get(segment)!;
  }
  return tree;
}

/** A further entry and a key lie beside their node, not beneath it. */
export const isBeneath = (segment: Path[number]): boolean =>
  typeof segment === 'string' || segment === ITEM || segment === OTHER;

/** A node with wired children is built from them. One without is a copy of what it is given. */
export const isBuilt = ({ next }: WiredTree): boolean => [...next.keys()].some(isBeneath);
