import { clamp, encloses, overlaps, padBox, type Box } from '../../../core/geometry';
import type { BoxView } from './box';
import { ContainerView, ROW, TOP } from './container';
import { OPERATOR_WIDTH } from './operator';
import type { Wire } from './wires';

export const MARGIN = 16;
const GAP = 14;
const LANE = 44;
export const SMALLEST = { width: 150, height: 130 };

type Size = Pick<Box, 'width' | 'height'>;

/** Moves a box down until it is clear of the others. */
function settle(box: Box, others: Box[]): void {
  for (const other of others.toSorted((a, b) => a.y - b.y)) {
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
    for (const box of columns.at(-1)!) waiting.delete(box);
  }
  return columns;
}

/** Where a wire ends with its container's rows spread over the box, whatever the scroll. */
function levelOf({ to: { box, place } }: Wire): number {
  if (!(box instanceof ContainerView)) return box.frame.y + place;
  return box.frame.y + TOP + (place + 0.5) * Math.min(ROW, box.room / box.rows.all.length);
}

function stack(column: BoxView[], x: number, bottom: number, leaving: Map<BoxView, Wire[]>): void {
  for (const box of column) {
    const [wire] = leaving.get(box) ?? [];
    Object.assign(box.frame, { x, y: wire ? levelOf(wire) - wire.from.place : bottom });
  }
  const frames = column.map(({ frame }) => frame).sort((a, b) => a.y - b.y);
  // Up from the bottom edge first, so that a crowded column uses the room above it.
  for (const frame of frames.toReversed()) {
    bottom = (frame.y = Math.min(frame.y, bottom - frame.height)) - GAP;
  }
  let top = MARGIN;
  for (const frame of frames)
    top = (frame.y = Math.round(Math.max(frame.y, top))) + frame.height + GAP;
}

/**
 * Gives each box its frame: where its model says, or else where it fits a view of this size.
 * `afresh` takes no notice of where the models say.
 */
export function layOut(boxes: BoxView[], wires: Wire[], view: Size, afresh = false): void {
  const saved = (box: BoxView): Partial<Box> => (afresh ? {} : box.operator.attributes);
  const containers = boxes.filter((box) => box instanceof ContainerView);
  const operators = boxes.filter((box) => !(box instanceof ContainerView));
  const loose = operators.filter((box) => saved(box).x === undefined);
  const placed = operators.filter((box) => saved(box).x !== undefined);
  for (const box of placed) Object.assign(box.frame, { x: saved(box).x, y: saved(box).y ?? 0 });

  const leaving = new Map<BoxView, Wire[]>(loose.map((box) => [box, []]));
  for (const wire of wires) leaving.get(wire.from.box)?.push(wire);
  const columns = columnsOf(loose, leaving);
  const between = columns.length * (OPERATOR_WIDTH + LANE) + LANE;
  const width = Math.round(
    clamp((view.width - 2 * MARGIN - between) / 2, columns.length ? 200 : SMALLEST.width, 280),
  );
  const room = view.height - 2 * MARGIN;

  function size(box: ContainerView, x: number, y: number, most: number): Box {
    const { attributes } = box.operator;
    const height = Math.max(
      Math.min(box.rows.all.length ? box.fullHeight : 230, most),
      SMALLEST.height,
    );
    const frame = {
      x: saved(box).x ?? x,
      y: saved(box).y ?? y,
      width: Math.max(attributes.width ?? width, SMALLEST.width),
      height: Math.max(attributes.height ?? Math.floor(height), SMALLEST.height),
    };
    return Object.assign(box.frame, frame);
  }

  const sources = containers.filter((box) => box.direction === 'output');
  let [top, left] = [MARGIN, -Infinity];
  sources.forEach((box, at) => {
    const later = sources
      .slice(at + 1)
      .map(({ fullHeight }) => clamp(fullHeight, 180, room / sources.length) + GAP);
    const frame = size(box, MARGIN, top, room + MARGIN - top - later.reduce((a, b) => a + b, 0));
    top = frame.y + frame.height + GAP;
    left = Math.max(left, frame.x + frame.width);
  });
  const target = containers.find((box) => box.direction === 'input')!;
  const least = placed.reduce(
    (x, { frame }) => Math.max(x, frame.x + frame.width + LANE),
    left + between,
  );
  const flush = view.width - MARGIN - (target.operator.get('width') ?? width);
  const { x: right } = size(target, Math.max(least, flush), MARGIN, room);

  const lane = Math.max(
    LANE / 2,
    (right - left - columns.length * OPERATOR_WIDTH) / (columns.length + 1),
  );
  const taken = [...placed, ...containers].map(({ frame }) => frame);
  columns.forEach((column, at) => {
    stack(column, Math.round(right - (at + 1) * (OPERATOR_WIDTH + lane)), MARGIN + room, leaving);
    if (placed.length === 0 && lane > LANE / 2) return;
    for (const { frame } of column) {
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
