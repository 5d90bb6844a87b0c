// Walks lists for the loops of exported code: `for (const walk = …; walk.next(); )`.

import { directionOf } from '../../../operators/lists/selections';
import {
  type Cursor,
  type Get,
  type Items,
  type Placement,
  mapItems,
  move,
  moveAll,
  placementOf,
  putBack,
} from '../../../program/flow';
import { spend } from '../../../program/meter';
import { compareKeys, keyIn, keyOf, keysOf, sortKey } from '../../../values/compare';
import { isNothing } from '../../../values/convert';

/** Moves a cursor along a list, and puts it back at the end. */
class ListWalk {
  private turn = 0;
  private readonly item: unknown;
  private readonly index: number;
  private readonly stamp: number;
  private readonly before: Placement | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly items: unknown[],
    private readonly count: number,
    private readonly places: number[] | undefined,
    private readonly moves: Cursor[] | undefined,
  ) {
    this.item = cursor.item;
    this.index = cursor.index;
    this.stamp = cursor.stamp;
    this.before = moves && placementOf(moves);
  }

  next(): boolean {
    if (this.turn === this.count) return this.end();
    const place = this.places ? this.places[this.turn]! : this.turn;
    this.turn++;
    move(this.cursor, this.items[place], place);
    if (this.moves) moveAll(this.moves, this.items[place] as Placement);
    return true;
  }

  private end(): false {
    const { cursor, moves } = this;
    if (moves) moveAll(moves, this.before!);
    putBack(cursor, this.item, this.index, this.stamp);
    return false;
  }
}

/**
 * `cost` is how much work an item counts as. `places` are a group's members, and `moves` the
 * cursors that each item of a ZIP or a CROSS places.
 */
export const listWalker =
  (cost: number) =>
  (cursor: Cursor, items: Items, places?: number[], moves?: Cursor[]): ListWalk => {
    const count = items ? (places ?? items).length : 0;
    spend(count * cost);
    return new ListWalk(cursor, items!, count, places, items ? moves : undefined);
  };

export const listMapper =
  (cost: number) =>
  (cursor: Cursor, items: Items, get: Get): Items =>
    mapItems(cursor, items, get, cost);

/** Takes the key of each item, and then walks the items in order. */
export class Sorting {
  private readonly items: { key: ReturnType<typeof sortKey>; placement: Placement }[] = [];
  private readonly before: Placement;
  private readonly direction: number;
  private turn = 0;

  constructor(
    private readonly cursors: Cursor[],
    order: unknown,
  ) {
    this.before = placementOf(cursors);
    this.direction = directionOf(order);
  }

  add(key: unknown): void {
    this.items.push({ key: sortKey(key), placement: placementOf(this.cursors) });
  }

  sort(): void {
    this.items.sort(
      (a, b) => a.key.rank - b.key.rank || compareKeys(a.key, b.key) * this.direction,
    );
  }

  next(): boolean {
    const item = this.items[this.turn++];
    moveAll(this.cursors, item ? item.placement : this.before);
    return item !== undefined;
  }
}

export function isFirstOf(seen: Set<unknown>, value: unknown): boolean {
  const key = keyOf(value);
  if (seen.has(key)) return false;
  seen.add(key);
  return true;
}

interface Group {
  key: unknown;
  /** The indexes of its members in each list, by the indexes of the lists around that one. */
  places: Map<string, Set<number>>;
}

const indexesOf = (cursors: Cursor[]): string => cursors.map(({ index }) => index).join();

export function addToGroup(groups: Map<unknown, Group>, key: unknown, cursors: Cursor[]): void {
  const name = keyOf(key);
  if (!groups.has(name)) groups.set(name, { key, places: new Map() });
  const { places } = groups.get(name)!;
  cursors.forEach(({ index }, depth) => {
    const parent = indexesOf(cursors.slice(0, depth));
    places.set(parent, (places.get(parent) ?? new Set<number>()).add(index));
  });
}

export const groupMembers = (group: Cursor, around: Cursor[]): number[] => [
  ...((group.item as Group).places.get(indexesOf(around)) ?? []),
];

type Index = Map<unknown, Placement>;

/** The first of equal keys counts. */
export function addToIndex(index: Index, value: unknown, cursors: Cursor[]): void {
  for (const key of keysOf(value)) if (!index.has(key)) index.set(key, placementOf(cursors));
}

export function lookUp(value: unknown, index: () => Index, cursors: Cursor[], get: Get): unknown {
  if (isNothing(value)) return value;
  const placement = index().get(keyIn(index(), value));
  if (!placement) return undefined;
  const before = placementOf(cursors);
  moveAll(cursors, placement);
  const answer = get();
  moveAll(cursors, before);
  return answer;
}
