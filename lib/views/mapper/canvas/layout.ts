import { lastOf } from '../../../base/built-ins';
import { clamp, encloses, overlaps, padBox, type Box } from '../../../base/geometry';
import type { BoxView } from './box';
import { ContainerView, ROW, TOP } from './container';
import { OPERATOR_WIDTH } from './operator';
import type { Wire } from './route';

export const MARGIN = 16;
const GAP = 14;
const LANE = 44;
/** Lack of room makes no container shorter than this. */
const SQUEEZED = 190;
export const SMALLEST = { width: 150, height: 130 };

type Size = Pick<Box, 'width' | 'height'>;
type Saved = (box: BoxView) => Partial<Box>;

/** Moves a box down until it is clear of the others. */
function settle(box: Box, others: Box[]): void {
  for (const other of [...others].sort((a, b) => a.y - b.y)) {
    if (overlaps(padBox(box, GAP - 1), other)) box.y = other.y + other.height + GAP;
  }
}

/** Operators in columns from the right: each stands left of all that it feeds. */
function columnsOf(operators: BoxView[], leaving: Map<BoxView, Wire[]>): BoxView[][] {
  const waiting = new Set(operators);
  const columns: BoxView[][] = [];
  while (waiting.size > 0) {
    const ready = [...waiting].filter(
      (box) => !leaving.get(box)?.some(({ to }) => waiting.has(to.box)),
    );
    // A saved file can hold a circle.
    columns.push(ready.length > 0 ? ready : [...waiting]);
    for (const box of lastOf(columns)!) waiting.delete(box);
  }
  return columns;
}

/** Where a wire ends with its container's rows spread over the box, whatever the scroll. */
function levelOf({ to: { box, place } }: Wire): number {
  if (!(box instanceof ContainerView)) return box.frame.y + place;
  return box.frame.y + TOP + (place + 0.5) * Math.min(ROW, box.room / box.rows.all.length);
}

function stack(column: BoxView[], x: number, bottom: number, leaving: Map<BoxView, Wire[]>): void {
  const wanted = column.map(({ frame }, at) => {
    const [wire] = leaving.get(column[at]!) ?? [];
    const level = wire ? levelOf(wire) : bottom;
    return { level, frame: Object.assign(frame, { x, y: level - (wire?.from.place ?? 0) }) };
  });
  const frames = wanted.sort((a, b) => a.level - b.level).map(({ frame }) => frame);
  // Up from the bottom edge first, so that a crowded column uses the room above it.
  for (const frame of [...frames].reverse()) {
    bottom = (frame.y = Math.min(frame.y, bottom - frame.height)) - GAP;
  }
  let top = MARGIN;
  for (const frame of frames)
    top = (frame.y = Math.round(Math.max(frame.y, top))) + frame.height + GAP;
}

/** Stacks the sources, and gives their right edge. */
function placeSources(sources: ContainerView[], saved: Saved, width: number, room: number): number {
  let [top, right] = [MARGIN, -Infinity];
  sources.forEach((box, at) => {
    const kept = sources
      .slice(at + 1)
      .reduce(
        (sum, { wantedHeight }) => sum + Math.min(wantedHeight, room / sources.length) + GAP,
        0,
      );
    const { x = MARGIN, y = top } = saved(box);
    Object.assign(box.frame, { x, y }, sizeOf(box, width, room + MARGIN - top - kept));
    top = y + box.frame.height + GAP;
    right = Math.max(right, x + box.frame.width);
  });
  return right;
}

function sizeOf(box: ContainerView, usualWidth: number, room: number): Size {
  const { width = usualWidth, height = Math.min(box.wantedHeight, Math.max(room, SQUEEZED)) } =
    box.operator.attributes;
  return {
    width: Math.round(Math.max(width, SMALLEST.width)),
    height: Math.floor(Math.max(height, SMALLEST.height)),
  };
}

/**
 * Gives each box its frame: where its model says, or else where it fits a view of this size.
 * `afresh` takes no notice of where the models say. `steady` leaves the boxes that have no place of
 * their own where they are, so that they do not jump with every connector.
 */
export function layOut(
  boxes: BoxView[],
  wires: Wire[],
  view: Size,
  mode?: 'afresh' | 'steady',
): void {
  const saved: Saved = (box) => (mode === 'afresh' ? {} : box.operator.attributes);
  const sources = boxes.filter((box) => box instanceof ContainerView);
  const target = sources.pop()!;
  const operators = boxes.filter((box) => !(box instanceof ContainerView));
  const loose = operators.filter((box) => saved(box).x === undefined);
  const placed = operators.filter((box) => saved(box).x !== undefined);
  for (const box of placed) Object.assign(box.frame, { x: saved(box).x, y: saved(box).y ?? 0 });
  const leaving = new Map<BoxView, Wire[]>(loose.map((box) => [box, []]));
  for (const wire of wires) leaving.get(wire.from.box)?.push(wire);

  const steady = mode === 'steady' && loose.length > 0;
  const columns = steady ? [] : columnsOf(loose, leaving);
  const between = columns.length * (OPERATOR_WIDTH + LANE) + LANE;
  const half = (view.width - 2 * MARGIN - between) / 2;
  const width = steady ? target.frame.width : clamp(half, loose.length ? 200 : SMALLEST.width, 280);
  const room = view.height - 2 * MARGIN;
  const left = placeSources(sources, saved, width, room);

  const pastAll = (list: BoxView[], start: number): number =>
    list.reduce((x, { frame }) => Math.max(x, frame.x + frame.width + LANE), start);
  const size = sizeOf(target, width, room);
  const {
    x = pastAll(placed, Math.max(left + between, view.width - MARGIN - size.width)),
    y = MARGIN,
  } = saved(target);
  // Even a target that has its place gives way to operators that have none.
  const right = loose.length === 0 ? x : Math.max(x, steady ? target.frame.x : left + between);
  Object.assign(target.frame, size, { x: Math.round(right), y });

  const lane = (right - left - columns.length * OPERATOR_WIDTH) / (columns.length + 1);
  const taken = placed.map(({ frame }) => frame);
  columns.forEach((column, at) => {
    stack(column, Math.round(right - (at + 1) * (OPERATOR_WIDTH + lane)), MARGIN + room, leaving);
    for (const { frame } of placed.length > 0 ? column : []) {
      settle(frame, taken);
      taken.push(frame);
    }
  });
}

/** The place in view that is nearest to a box and clear of the others, if there is one. */
export function freeSpot(wanted: Box, boxes: BoxView[], view: Box): Box | undefined {
  const near = boxes.filter(({ frame }) => overlaps(frame, view));
  const steps = Array.from({ length: 41 }, (_, at) => (at - 20) * 30);
  return steps
    .flatMap((dy) => steps.map((dx) => ({ dx, dy })))
    .sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy))
    .map(({ dx, dy }) => ({ ...wanted, x: wanted.x + dx, y: wanted.y + dy }))
    .find(
      (box) =>
        encloses(view, box) && !near.some(({ frame }) => overlaps(padBox(box, LANE - 1), frame)),
    );
}
