// Walks lists for the loops of exported code: `for (walk.start(…); walk.next(); )`.

import { directionOf } from '../../../operators/lists/selections';
import {
  type Cursor,
  type Get,
  type Items,
  type Placement,
  move,
  moveAll,
  newCursor,
  placementOf,
  putBack,
} from '../../../program/flow';
import { spend } from '../../../program/meter';
import { compareKeys, keyIn, keyOf, keysOf, sortKey } from '../../../values/compare';
import { isNothing } from '../../../values/convert';

/** Moves a cursor along a list, and puts it back at the end. Each loop has one of its own. */
export class ListWalk {
  private items: Items;
  private places: number[] | undefined;
  private count = 0;
  private turn = 0;
  private readonly before = newCursor();
  private movedBefore: Placement | undefined;

  /**
   * `cost` is how much work an item counts as. `moves` are the cursors that each item of a ZIP or a
   * CROSS places.
   */
  constructor(
    private readonly cursor: Cursor,
    private readonly cost: number,
    private readonly moves?: Cursor[],
  ) {}

  /** `places` are those of a group's members. */
  start(items: Items, places?: number[]): void {
    const { cursor, moves } = this;
    this.items = items;
    this.places = places;
    this.count = items ? (places ?? items).length : 0;
    this.turn = 0;
    spend(this.count * this.cost);
    putBack(this.before, cursor.item, cursor.index, cursor.stamp);
    this.movedBefore = items && moves ? placementOf(moves) : undefined;
  }

  next(): boolean {
    if (this.turn === this.count) return this.end();
    const place = this.places ? this.places[this.turn]! : this.turn;
    const item = this.items![place];
    this.turn++;
    move(this.cursor, item, place);
    if (this.moves) moveAll(this.moves, item as Placement);
    return true;
  }

  private end(): false {
    const { before, movedBefore } = this;
    if (movedBefore) moveAll(this.moves!, movedBefore);
    putBack(this.cursor, before.item, before.index, before.stamp);
    return false;
  }
}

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
