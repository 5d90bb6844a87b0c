import { childrenOf, isLeaf, lineOf, locate, objectOf, rootOf } from '../../../engine/spot';
import type { Spot } from '../../../engine/spot';
import type { Path } from '../../../engine/term';
import { membersOf, unwrapLists, type Schema, type Type } from '../../../formats/schema';
import type { Container } from '../../../models/mapping/container';
import { keyOf, type Outline } from './rows';

/** About how many rows are open at first, and after "Expand all". */
const FIRST_ROWS = 200;
const ALL_ROWS = 10_000;
/** How far a search goes, in nodes and in matches. */
const SEARCHED = 50_000;
const MATCHES = 1000;

function isInsideItself(spot: Spot): boolean {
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

/** How many levels beneath each type its nearest matching name lies. Each type is read once. */
function distancesTo(schema: Schema, matches: (name: string) => boolean): Map<Type, number> {
  const users = new Map<Type, Type[]>([[unwrapLists(schema, schema.root)[0], []]]);
  const distances = new Map<Type, number>();
  for (const type of users.keys()) {
    for (const member of membersOf(schema, type)) {
      const [inner] = unwrapLists(schema, member.type);
      if (matches(member.name)) distances.set(type, 0);
      if (inner.kind !== 'object') continue;
      if (!users.has(inner)) users.set(inner, []);
      users.get(inner)!.push(type);
    }
  }
  for (const [type, distance] of distances) {
    for (const user of users.get(type)!)
      if (!distances.has(user)) distances.set(user, distance + 1);
  }
  return distances;
}

/** The nodes whose names hold the query, nearest the root first, and the path `kept`. */
export function searchOutline(
  container: Container,
  query: string,
  kept: Path | undefined,
): Outline & { found: number; complete: boolean } {
  const schema = container.get('schema')!;
  const matches = (name: unknown): boolean =>
    typeof name === 'string' && name.toLowerCase().includes(query);
  const distances = distancesTo(schema, matches);
  const [shown, open] = [new Set<string>(), new Set(['[]'])];
  function show(spot: Spot): void {
    for (const { path, parent } of lineOf(spot)) {
      shown.add(keyOf(path));
      if (parent) open.add(keyOf(parent.path));
    }
  }

  /** The nodes still to read, under the depth of the nearest match that each leads to. */
  const waiting: Spot[][] = [[rootOf(schema)]];
  let [found, searched] = [0, 0];
  const complete = (): boolean => found < MATCHES && searched < SEARCHED;
  for (const stack of waiting) {
    while (stack?.length && complete()) {
      const children = childrenOf(stack.pop()!);
      searched += children.length;
      for (const child of children)
        if (matches(child.path.at(-1)) && found++ < MATCHES) show(child);
      for (const child of children.reverse()) {
        const distance = distances.get(unwrapLists(schema, child.type)[0]);
        if (distance === undefined || isInsideItself(child)) continue;
        (waiting[child.path.length + distance] ??= []).push(child);
      }
    }
  }
  const chosen = kept && locate(schema, kept);
  if (chosen) show(chosen);
  // A match can be opened by hand, and then shows all that it holds.
  const byHand = foldedOutline(container, new Set());
  return {
    found,
    complete: complete(),
    isOpen: (spot) => open.has(keyOf(spot.path)) || byHand.isOpen(spot),
    shows: ({ path, parent }) => shown.has(keyOf(path)) || !open.has(keyOf(parent!.path)),
  };
}
