import { lastOf } from '../../../base/built-ins';
import { childrenOf, lineOf, locate, rootOf, type Spot } from '../../../engine/spot';
import { pathText, type Path } from '../../../engine/program/term';
import { membersOf, unwrapLists, type Schema, type Type } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import { foldedOutline, isInsideItself } from './outline';
import { keyOf, type Outline } from './rows';

/** How far a search goes, in nodes and in matches. */
const SEARCHED = 20_000;
const MATCHES = 1000;
/** Where there are more than that, about how many of the nearest are shown. */
const NEAREST = 30;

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

/** The nodes that match, nearest the root first. `name.given` also asks for the parent's name. */
function findMatches(schema: Schema, query: string): [matches: Spot[], complete: boolean] {
  const tail = lastOf(query.split('.')) || query;
  const isLikely = (name: unknown): boolean =>
    typeof name === 'string' && name.toLowerCase().includes(tail);
  const distances = distancesTo(schema, isLikely);
  const matches: Spot[] = [];
  /** The nodes still to read, under the depth of the nearest match that each leads to. */
  const waiting: Spot[][] = [[rootOf(schema)]];
  let searched = 0;
  for (const stack of waiting) {
    while (stack?.length) {
      if (searched > SEARCHED || matches.length > MATCHES) return [matches, false];
      const children = childrenOf(stack.pop()!);
      searched += children.length;
      for (const child of children) {
        const { path } = child;
        if (isLikely(lastOf(path)) && pathText(path).toLowerCase().includes(query))
          matches.push(child);
      }
      for (const child of children.reverse()) {
        const distance = distances.get(unwrapLists(schema, child.type)[0]);
        if (distance === undefined || isInsideItself(child)) continue;
        (waiting[child.path.length + distance] ??= []).push(child);
      }
    }
  }
  return [matches, true];
}

/** The tree of what matches a query in lower case, and of the path `kept`. */
export function searchOutline(
  container: Container,
  query: string,
  kept: Path | undefined,
): Outline & { first?: Path; complete: boolean } {
  const schema = container.get('schema')!;
  const [matches, complete] = findMatches(schema, query);
  // In a schema such as FHIR's, a name comes again under every node, and would bury the one meant.
  const tooDeep = complete ? Infinity : (matches[NEAREST]?.path.length ?? Infinity);
  const near = matches.filter(
    ({ path }) => path.length < tooDeep || path.length === matches[0]!.path.length,
  );
  const chosen = kept && locate(schema, kept);
  const [shown, open] = [new Set<string>(), new Set(['[]'])];
  for (const { path, parent } of (chosen ? [...near, chosen] : near).flatMap(lineOf)) {
    shown.add(keyOf(path));
    if (parent) open.add(keyOf(parent.path));
  }
  // A match can be opened by hand, and then shows all that it holds.
  const byHand = foldedOutline(container, new Set());
  return {
    first: matches[0]?.path,
    complete,
    isOpen: (spot) => open.has(keyOf(spot.path)) || byHand.isOpen(spot),
    shows: ({ path, parent }) => shown.has(keyOf(path)) || !open.has(keyOf(parent!.path)),
  };
}
