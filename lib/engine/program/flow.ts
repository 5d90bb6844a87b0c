import { spend } from './meter';
import type { Term } from './term';

// A term compiles to a flow. Its `get` takes no arguments: it reads the current item of each list
// from that list's cursor, and whoever walks the list moves the cursor.
//
// A list is bound where something around the term already walks it, as a loop of the target does.
// Any other list that the term reads is open, and the term has one value for each of its items. So
// `lines.price * lines.qty` has the open list `lines`, and SUM, which walks that, has none.

export type Get = () => unknown;

/** The current item of one list. */
export interface Cursor {
  item: unknown;
  /** The item's place in its list, or -1 while nothing walks the list. */
  index: number;
  /** Grows with every move, so that what was worked out from an item can be kept until then. */
  stamp: number;
  /** In a stream, how many items came before those in hand. */
  skipped: number;
}

/** A list's items, or the missing or null that stands in its place. */
export type Items = unknown[] | null | undefined;

/** The places, in a list, of the items that belong to the current group. */
export type PickMembers = () => number[];

/** An open list: one that must be walked to get a flow's values. */
export interface Level {
  cursor: Cursor;
  list(): Items;
  /** What a loop connector would come from to walk it. */
  origin: Term;
  /** How much work each item counts as. */
  cost?: () => number;
  /** The cursor of the source list that it lies in. */
  parent?: Cursor;
  /** Set inside a group, where only the group's members are walked. */
  pick?: PickMembers;
  /**
   * For ZIP and CROSS, the cursors of the lists that are paired. Each item is a placement of them.
   */
  moves?: Cursor[];
  /** For GROUP, the lists that hold only the group's members while this one is bound. */
  narrows?: { list: Cursor; pick: PickMembers }[];
  /** For GROUP, the field that is its key, and so has one value throughout a group. */
  fixes?: { field: string; get: Get };
}

/** Builds, once, a function that calls `visit` with the cursors on each item in turn. */
export type Walk = (visit: () => void) => () => void;

/** A filter, a sort or a distinct, which applies once the list of `after` is walked. */
export interface Step {
  after: Cursor;
  origin: Term;
  wrap(walk: Walk): Walk;
}

/** A compiled term: one value for each item of its open lists, outermost first. */
export interface Flow {
  get(): unknown;
  open: Level[];
  steps: Step[];
  /** The type of its values, where that is known. */
  type?: string;
  /** The deepest lists that an aggregate inside it has consumed. */
  consumed?: Level[];
  /** For a union that is read as a list, its value as it is. */
  whole?: Get;
  /** Set for a lookup, which gives nothing for a key that is not there. */
  mayMiss?: boolean;
  /** Set for a CSV cell or a form's field, where empty text is the only way to be missing. */
  cell?: boolean;
}

/**
 * Where some cursors stand, so that they can be put there again: the first one's item, its index,
 * the second one's item, and so on. It is flat because a sort makes one for each item.
 */
export type Placement = unknown[];

/** The stamp of the latest move of any cursor. */
let clock = 0;

export const newCursor = (): Cursor => ({ item: undefined, index: -1, stamp: 0, skipped: 0 });

export function move(cursor: Cursor, item: unknown, index: number): void {
  cursor.item = item;
  cursor.index = index;
  cursor.stamp = ++clock;
}

/** Undoes the moves of a walk, so that what was worked out before it still holds. */
export function putBack(cursor: Cursor, item: unknown, index: number, stamp: number): void {
  cursor.item = item;
  cursor.index = index;
  cursor.stamp = stamp;
}

/** A flow with no open list. */
export const single = (get: () => unknown, type?: string): Flow => ({
  get,
  open: [],
  steps: [],
  type,
});

export const cursorsOf = (levels: Level[]): Cursor[] =>
  levels.flatMap((level) => [level.cursor, ...(level.moves ?? [])]);

export function placementOf(cursors: Cursor[]): Placement {
  const placement: Placement = [];
  for (const { item, index } of cursors) placement.push(item, index);
  return placement;
}

/** `from` is where the placement starts, in a list that holds several. */
export function moveAll(cursors: Cursor[], placement: Placement, from = 0): void {
  for (const cursor of cursors) move(cursor, placement[from++], placement[from++] as number);
}

/** Puts the cursors back afterwards, since a total may walk the list that its caller is on. */
function walkLevel({ cursor, list, pick, moves, cost }: Level, visit: () => void): () => void {
  return () => {
    const items = list();
    if (!items) return;
    const { item, index, stamp } = cursor;
    const before = moves && placementOf(moves);
    const places = pick?.();
    const count = (places ?? items).length;
    spend(count * cost!());
    for (let turn = 0; turn < count; turn++) {
      const place = places ? places[turn]! : turn;
      move(cursor, items[place], place);
      if (moves) moveAll(moves, items[place] as Placement);
      visit();
    }
    if (moves) moveAll(moves, before!);
    putBack(cursor, item, index, stamp);
  };
}

/** Walks a flow's open lists, one inside the other, with its filters and sorts. */
export function walkOf({ open, steps }: Flow): Walk {
  let walk: Walk = (visit) => visit;
  for (const level of open) {
    const outer = walk;
    walk = (visit) => outer(walkLevel(level, visit));
    for (const step of steps) if (step.after === level.cursor) walk = step.wrap(walk);
  }
  return walk;
}

/** A flow's open list, if it has just one, and nothing filters, sorts, groups or pairs its items. */
export function plainLevel({ open, steps }: Flow): Level | undefined {
  const [level] = open;
  return open.length === 1 && steps.length === 0 && !level!.pick && !level!.moves
    ? level
    : undefined;
}

/**
 * Gives what `get` gives on each item of a plain list, leaving out `undefined`. The length is known,
 * so the result is made at once in its full size. `cost` is how much work an item counts as.
 */
export function mapItems(cursor: Cursor, items: Items, get: Get, cost: number): Items {
  if (!items) return items;
  const { item, index, stamp } = cursor;
  const count = items.length;
  spend(count * cost);
  const values = new Array<unknown>(count);
  let kept = 0;
  for (let place = 0; place < count; place++) {
    move(cursor, items[place], place);
    const value = get();
    if (value !== undefined) values[kept++] = value;
  }
  if (kept < count) values.length = kept;
  putBack(cursor, item, index, stamp);
  return values;
}

/** Gives what `get` gives on each item, leaving out `undefined`. */
export function gather<T>(walk: Walk, get: () => T | undefined): () => T[] {
  let values: T[] = [];
  const run = walk(() => {
    const value = get();
    if (value !== undefined) values.push(value);
  });
  return () => {
    values = [];
    run();
    return values;
  };
}
