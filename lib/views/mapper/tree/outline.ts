import { childrenOf, isLeaf, lineOf, objectOf, rootOf } from '../../../engine/spot';
import type { Spot } from '../../../engine/spot';
import type { Path } from '../../../engine/program/term';
import type { Schema } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import { keyOf, type Outline } from './rows';

/** About how many rows are open at first, and after "Expand all". */
const FIRST_ROWS = 200;
const ALL_ROWS = 10_000;

export function isInsideItself(spot: Spot): boolean {
  const type = objectOf(spot) ?? spot.type;
  return lineOf(spot).some((each) => each !== spot && (objectOf(each) ?? each.type) === type);
}

/** The paths to open, level by level, until there are enough rows. */
function openUpTo(top: Spot, most: number): Path[] {
  const queue = [top];
  const paths: Path[] = [];
  let rows = 0;
  for (const spot of queue) {
    if (spot !== top && isInsideItself(spot)) continue;
    const size = objectOf(spot)?.members.length ?? 1;
    // A lone branch is opened however large it is.
    if (rows + size > most && queue.length > paths.length + 1) continue;
    paths.push(spot.path);
    rows += size;
    if (rows < most) queue.push(...childrenOf(spot).filter(({ type }) => !isLeaf(type)));
  }
  return paths;
}

/** The keys of what is open in a schema that has just come: the top, and all that is wired. */
export function openAtFirst(schema: Schema, wired: Path[]): Set<string> {
  const open = new Set(openUpTo(rootOf(schema), FIRST_ROWS).map(keyOf));
  for (const path of wired) {
    for (let length = path.length - 1; length > 0; length--) open.add(keyOf(path.slice(0, length)));
  }
  return open;
}

/** The tree as it was opened and closed by hand. */
export function foldedOutline({ attributes }: Container, atFirst: Set<string>): Outline {
  const expanded = new Set(attributes.expanded?.map(keyOf));
  const collapsed = new Set(attributes.collapsed?.map(keyOf));
  return {
    isOpen({ path }) {
      const key = keyOf(path);
      return expanded.has(key) || (atFirst.has(key) && !collapsed.has(key));
    },
  };
}

export function setOpen(container: Container, paths: Path[], open: boolean): void {
  const keys = new Set(paths.map(keyOf));
  const list = (name: 'expanded' | 'collapsed', gains: boolean): Path[] => [
    ...(container.get(name) ?? []).filter((path) => !keys.has(keyOf(path))),
    ...(gains ? paths : []),
  ];
  container.set({ expanded: list('expanded', open), collapsed: list('collapsed', !open) });
}

export const allBeneath = (top: Spot): Path[] => openUpTo(top, ALL_ROWS);
