import { hiddenZoom } from '../core/css-box';
import { clamp, invert, multiply, transformBox, type Box, type Matrix } from '../core/geometry';
import { matrixReader } from '../core/screen-matrix';
import { matrixOf } from './band';
import { bandTests, type Rule } from './band-tests';
import { listCandidates } from './candidates';
import type { DragSelectOptions } from './drag-select-options';
import { footprintOf, type Footprint, type Measuring } from './footprint';

/** Shapes are measured this many at a time, so a small drawing is always done at once. */
const BATCH = 500;
/** How long one turn of measuring goes on, in milliseconds. */
const TURN = 5;
/** The longest that a pointer move may be kept waiting, in milliseconds. */
const PATIENCE = 40;
const NOWHERE = { x: NaN, y: NaN, width: 0, height: 0 };

/**
 * Where every shape is.
 *
 * No event tells of every way in which a shape can move, so each drag measures them all again, a few
 * milliseconds at a time. Until a shape's turn comes, it is taken to be where it last was.
 */
export interface Survey {
  /** Measures for one turn now, and for more in the background until all is done. */
  restart(onProgress?: () => void): void;
  stop(): void;
  /** Measures for one long turn, but only if the last measures cannot be gone by. */
  catchUp(): void;
  /** Measures this one element out of turn, or else all that is left. */
  finish(only?: EventTarget | null): void;
  /** What a band selects, in document order. `toClient` is the carrier's matrix now. */
  select(area: Box, toClient: Matrix, rule: Rule): Element[];
}

/** `carrier` is the element that the shapes move with when the view does. */
export function createSurvey(
  options: DragSelectOptions<unknown>,
  carrier: SVGGraphicsElement,
): Survey {
  const byBox = options.match === 'box';
  const isGrouped = options.groups || options.shapes;
  let shapes: SVGGraphicsElement[] = [];
  let ownerAt: (index: number) => Element | undefined;
  let owners: (Element | undefined)[] = [];
  let footprints: (Footprint | undefined)[] = [];
  /**
   * Five numbers a shape: the left, top, right and bottom of its reach, and how many of those must be
   * inside a band to be sure that it meets the paint. NaN if the shape is hidden or not yet measured.
   * A pass over this flat array is too quick to repay the building of a tree.
   */
  let bounds = new Float64Array();
  /** The survey's space is the screen as it was at the start, with the carrier's origin. */
  let frame: Matrix;
  let measuring: Measuring;
  let next = 0;
  /** Whether the shapes from `next` on are likely to be where they last were. */
  let trusted = true;
  let timer: ReturnType<typeof setTimeout>;

  function measure(from: number, to: number): void {
    const read = matrixReader(carrier);
    const toFrame = multiply(frame, invert(matrixOf(carrier)));
    for (let index = from; index < to; index++) {
      const shape = shapes[index]!;
      const owner = ownerAt(index);
      const matrix = owner && read(shape);
      const asked = owner === shape && Boolean(options.shapes);
      const last = footprints[index]?.box;
      const footprint = matrix
        ? footprintOf(shape, multiply(toFrame, matrix), asked, measuring)
        : undefined;
      const { x, y, width, height } = footprint?.[byBox ? 'box' : 'reach'] ?? NOWHERE;
      const sides = footprint?.core === footprint?.reach ? 3 : 4;
      bounds.set([x, y, x + width, y + height, sides], 5 * index);
      footprints[index] = footprint;
      owners[index] = footprint && owner;
      // Where one shape has moved, others will have.
      const box = footprint?.box;
      if (trusted && box && last && Math.hypot(box.x - last.x, box.y - last.y) > 0.5)
        distrust(index + 1);
    }
  }

  function distrust(from: number): void {
    trusted = false;
    bounds.fill(NaN, 5 * Math.max(from, next));
  }

  function advance(time: number): void {
    for (const deadline = performance.now() + time; next < shapes.length;) {
      const to = Math.min(shapes.length, next + BATCH);
      measure(next, to);
      next = to;
      if (performance.now() > deadline) return;
    }
    trusted = true;
  }

  const stop = (): void => clearTimeout(timer);

  return {
    stop,
    restart(onProgress) {
      const last = shapes;
      ({ shapes, ownerAt } = listCandidates(options));
      next = 0;
      if (last.length !== shapes.length || last.some((shape, index) => shape !== shapes[index])) {
        bounds = new Float64Array(5 * shapes.length);
        [owners, footprints] = [[], []];
        distrust(0);
      }
      frame = { ...matrixOf(carrier), e: 0, f: 0 };
      measuring = { zoom: hiddenZoom(carrier), copies: new Map() };

      function turn(time: number): void {
        advance(time);
        const pausedAt = performance.now();
        if (next === shapes.length) return;
        timer = setTimeout(() => {
          const wasTrusted = trusted;
          // Where painting is slow, turns are few, and short ones would leave it all to the release.
          turn(clamp((performance.now() - pausedAt) / 3, TURN, PATIENCE));
          if (!wasTrusted || !trusted || next === shapes.length) onProgress?.();
        });
      }
      stop();
      turn(TURN);
    },
    catchUp() {
      if (!trusted) advance(PATIENCE);
    },
    finish(only) {
      const index = shapes.indexOf(only as SVGGraphicsElement);
      if (!only) advance(Infinity);
      else if (index >= next) measure(index, index + 1);
    },
    select(area, toClient, rule) {
      const band = transformBox(area, multiply(frame, invert(toClient)));
      const isMeeting = rule === 'intersection';
      const test = byBox ? () => isMeeting : bandTests[rule];
      const { x: left, y: top } = band;
      const right = left + band.width;
      const bottom = top + band.height;
      const isWhole = isGrouped && !isMeeting;
      const hits: Element[] = [];
      const misses: (Element | undefined)[] = [];

      for (let index = 0, at = 0; at < bounds.length; index++, at += 5) {
        const x1 = bounds[at]!;
        const y1 = bounds[at + 1]!;
        const x2 = bounds[at + 2]!;
        const y2 = bounds[at + 3]!;
        const isNear = y1 <= bottom && x1 <= right && x2 >= left && y2 >= top;
        // With three of its limits inside the band, a box has one whole side there.
        const isHit =
          isNear &&
          (+(x1 >= left) + +(y1 >= top) + +(x2 <= right) + +(y2 <= bottom) >=
            (isMeeting ? bounds[at + 4]! : 4) ||
            test(footprints[index]!, band));
        if (isHit) hits.push(owners[index]!);
        else if (isWhole) misses.push(owners[index]);
      }
      if (!isGrouped) return hits;
      const selected = new Set(hits);
      for (const owner of misses) selected.delete(owner!);
      return [...selected];
    },
  };
}
