// Where boxes go that nobody has placed: the sources down the left, the target on the right, and
// the operators in columns between them, each level with what it feeds.

import { clamp, encloses, overlaps, padBox, shiftBox, type Box } from '../../../base/geometry';
import type { BoxView } from './box';
import { ContainerView, HEAD_HEIGHT, ROW_HEIGHT } from './container';
import { OPERATOR_WIDTH } from './operator';
import type { DrawnConnector } from './route';

export const MARGIN = 16;
/** The room between boxes: above each other, and side by side. */
const GAP = 14;
const LANE = 44;
/** The least size of a container. Mere lack of room makes none shorter than `SQUEEZED`. */
export const SMALLEST = { width: 150, height: 130 };
const SQUEEZED = 190;
/** The usual width of a container is at most this, and beside unplaced operators at least that. */
const WIDEST = 280;
const NARROWEST_BESIDE_OPERATORS = 200;

/** The lane of the chips is at least and at most this wide, and takes this share of the canvas's middle. */
const CHIPS = { least: 110, most: 320, share: 0.6 };

export type Size = Pick<Box, 'width' | 'height'>;

export interface Scene {
  boxes: BoxView[];
  connectors: DrawnConnector[];
}

/**
 * `afresh` takes no notice of where the models say. `steady` leaves the boxes that have no place of
 * their own where they are, so that they do not jump with every connector.
 */
type Mode = 'usual' | 'afresh' | 'steady';

/** Where a box has been placed by hand, as far as the layout heeds that. */
type PlaceOf = (box: BoxView) => Partial<Box>;

/** The connectors that start at each unplaced operator. */
type Leaving = Map<BoxView, DrawnConnector[]>;

export const hasChips = ({ connectors }: Scene): boolean => connectors.some(({ outlet }) => outlet);

const rightOf = ({ frame }: BoxView): number => frame.x + frame.width;

/** Operators in columns from the right: each stands left of all that it feeds. */
function columnsOf(leaving: Leaving): BoxView[][] {
  const waiting = new Set(leaving.keys());
  const feedsWaiting = (box: BoxView): boolean =>
    leaving.get(box)!.some(({ to }) => waiting.has(to.box));
  const columns: BoxView[][] = [];
  while (waiting.size > 0) {
    const ready = [...waiting].filter((box) => !feedsWaiting(box));
    // A saved file can hold a circle.
    const column = ready.length > 0 ? ready : [...waiting];
    for (const box of column) waiting.delete(box);
    columns.push(column);
  }
  return columns;
}

/** Where a connector ends or, if its row is out of view, would with all the rows spread over the box. */
function levelOf({ to }: DrawnConnector): number {
  const { box, place } = to;
  if (!(box instanceof ContainerView) || !box.beyond(to)) return box.frame.y + box.heightOf(to);
  const rowHeight = Math.min(ROW_HEIGHT, box.room / box.tree.rows.length);
  return box.frame.y + HEAD_HEIGHT + (place + 0.5) * rowHeight;
}

/** Puts each operator level with what it feeds, and then moves them apart. */
function stack(column: BoxView[], x: number, bottom: number, leaving: Leaving): void {
  const wishes = column.map((box) => {
    const [connector] = leaving.get(box)!;
    const level = connector ? levelOf(connector) : bottom;
    box.frame.x = x;
    box.frame.y = level - (connector?.from.place ?? 0);
    return { level, frame: box.frame };
  });
  const frames = wishes.sort((a, b) => a.level - b.level).map(({ frame }) => frame);
  // Up from the bottom edge first, so that a crowded column uses the room above it.
  let floor = bottom;
  for (const frame of [...frames].reverse()) {
    frame.y = Math.min(frame.y, floor - frame.height);
    floor = frame.y - GAP;
  }
  let ceiling = MARGIN;
  for (const frame of frames) {
    frame.y = Math.round(Math.max(frame.y, ceiling));
    ceiling = frame.y + frame.height + GAP;
  }
}

/** Moves a frame down until it is clear of the others. */
function settle(frame: Box, others: Box[]): void {
  for (const other of [...others].sort((a, b) => a.y - b.y)) {
    if (overlaps(padBox(frame, GAP - 1), other)) frame.y = other.y + other.height + GAP;
  }
}

function sizeOf(box: ContainerView, usualWidth: number, room: number): Size {
  const usualHeight = Math.min(box.wantedHeight, Math.max(room, SQUEEZED));
  const { width = usualWidth, height = usualHeight } = box.model.attributes;
  return {
    width: Math.round(Math.max(width, SMALLEST.width)),
    height: Math.floor(Math.max(height, SMALLEST.height)),
  };
}

/** Stacks the sources within `room`. Each leaves those below it their share of the height. */
function placeSources(sources: ContainerView[], placeOf: PlaceOf, room: Size): void {
  const share = room.height / sources.length;
  let top = MARGIN;
  for (const [at, box] of sources.entries()) {
    const below = sources.slice(at + 1);
    const reserved = below.reduce((sum, each) => sum + Math.min(each.wantedHeight, share) + GAP, 0);
    const { x = MARGIN, y = top } = placeOf(box);
    const size = sizeOf(box, room.width, room.height + MARGIN - top - reserved);
    Object.assign(box.frame, { x, y }, size);
    top = y + size.height + GAP;
  }
}

/** Spreads the columns evenly over an area, and keeps them clear of the operators that are placed. */
function placeColumns(columns: BoxView[][], area: Box, leaving: Leaving, placed: BoxView[]): void {
  const lane = (area.width - columns.length * OPERATOR_WIDTH) / (columns.length + 1);
  const taken = placed.map(({ frame }) => frame);
  for (const [at, column] of columns.entries()) {
    const x = area.x + area.width - (at + 1) * (OPERATOR_WIDTH + lane);
    stack(column, Math.round(x), area.y + area.height, leaving);
    if (placed.length === 0) continue;
    for (const { frame } of column) {
      settle(frame, taken);
      taken.push(frame);
    }
  }
}

/** As much as the chips can have without covering a box. */
function laneWidth(target: BoxView, sources: BoxView[], operators: BoxView[]): number {
  const { x } = target.frame;
  const gapAfter = (boxes: BoxView[]): number =>
    boxes.reduce((gap, box) => (box.frame.x < x ? Math.min(gap, x - rightOf(box)) : gap), Infinity);
  const free = Math.min(gapAfter(sources) * CHIPS.share, gapAfter(operators) - LANE);
  return Math.round(clamp(free, LANE, CHIPS.most));
}

/** Gives each box its frame: where its model says, or else where it fits a view of this size. */
export function layOut(scene: Scene, view: Size, mode: Mode): void {
  const { boxes, connectors } = scene;
  const placeOf: PlaceOf = (box) => (mode === 'afresh' ? {} : box.model.attributes);
  const sources = boxes.filter((box) => box instanceof ContainerView);
  const target = sources.pop()!;
  const placed: BoxView[] = [];
  const leaving: Leaving = new Map();
  const operators = boxes.filter((box) => !(box instanceof ContainerView));
  for (const box of operators) {
    const { x, y = 0 } = placeOf(box);
    if (x === undefined) {
      leaving.set(box, []);
    } else {
      Object.assign(box.frame, { x, y });
      placed.push(box);
    }
  }
  for (const drawn of connectors) leaving.get(drawn.from.box)?.push(drawn);

  const hasUnplaced = leaving.size > 0;
  const keepsUnplaced = hasUnplaced && mode === 'steady';
  const columns = keepsUnplaced ? [] : columnsOf(leaving);
  const chipRoom = hasChips(scene) ? CHIPS.least : 0;
  const between = columns.length * (OPERATOR_WIDTH + LANE) + LANE + chipRoom;
  const narrowest = hasUnplaced ? NARROWEST_BESIDE_OPERATORS : SMALLEST.width;
  const fittingWidth = clamp((view.width - 2 * MARGIN - between) / 2, narrowest, WIDEST);
  const width = keepsUnplaced ? target.frame.width : fittingWidth;
  const height = view.height - 2 * MARGIN;
  placeSources(sources, placeOf, { width, height });

  const left = Math.max(...sources.map(rightOf));
  const size = sizeOf(target, width, height);
  const atRightEdge = Math.max(left + between, view.width - MARGIN - size.width);
  const pastPlaced = placed.reduce(
    (x, box) => Math.max(x, rightOf(box) + LANE + chipRoom),
    atRightEdge,
  );
  const { x = pastPlaced, y = MARGIN } = placeOf(target);
  // Even a target that has its place gives way to operators that have none.
  const pastUnplaced = keepsUnplaced ? target.frame.x : left + between;
  const right = hasUnplaced ? Math.max(x, pastUnplaced) : x;
  Object.assign(target.frame, size, { x: Math.round(right), y });

  placeColumns(
    columns,
    { x: left, y: MARGIN, width: right - left - chipRoom, height },
    leaving,
    placed,
  );
  target.lane = chipRoom && laneWidth(target, sources, operators);
}

/** A free place is sought on a grid of this step, and this many steps to each side. */
const SEARCH_STEP = 30;
const SEARCH_STEPS = 20;

/** The place in view that is nearest to a frame and clear of the boxes, if there is one. */
export function freePlace(wanted: Box, boxes: BoxView[], view: Box): Box | undefined {
  const inView = boxes.filter(({ frame }) => overlaps(frame, view));
  const isFree = (place: Box): boolean =>
    encloses(view, place) && !inView.some(({ frame }) => overlaps(padBox(place, LANE - 1), frame));
  const length = 2 * SEARCH_STEPS + 1;
  const offsets = Array.from({ length }, (_, at) => (at - SEARCH_STEPS) * SEARCH_STEP);
  return offsets
    .flatMap((dy) => offsets.map((dx) => ({ dx, dy })))
    .sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy))
    .map(({ dx, dy }) => shiftBox(wanted, dx, dy))
    .find(isFree);
}
