import { hiddenZoom } from '../core/css-box';
import { invert, multiply, transformBox, type Box, type Matrix } from '../core/geometry';
import { matrixReader } from '../core/screen-matrix';
import { matrixOf } from './band';
import { listCandidates } from './candidates';
import type { DragSelectOptions } from './drag-select-options';
import { bandTests, footprintOf, type Footprint, type Measuring } from './footprint';

/** Shapes are measured this many at a time, so a small drawing is always done at once. */
const BATCH = 500;
/** How long one turn of measuring goes on, in milliseconds. */
const TURN = 5;

export type Rule = 'enclosure' | 'intersection';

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
  /** Measures for up to this many milliseconds, but only if the last measures cannot be gone by. */
  catchUp(time: number): void;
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
  let shapes: SVGGraphicsElement[] = [];
  let ownerAt: (index: number) => Element | undefined;
  let owners: (Element | undefined)[] = [];
  let footprints: (Footprint | undefined)[] = [];
  /**
   * Left, top, right and bottom of each shape's reach; NaN if it is hidden or not yet measured. A
   * pass over this flat array is too quick to repay the building of a tree.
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
      const { x, y, width, height } = footprint?.reach ?? { x: NaN, y: 0, width: 0, height: 0 };
      bounds.set([x, y, x + width, y + height], 4 * index);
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
    bounds.fill(NaN, 4 * Math.max(from, next));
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
        bounds = new Float64Array(4 * shapes.length);
        [owners, footprints] = [[], []];
        distrust(0);
      }
      frame = { ...matrixOf(carrier), e: 0, f: 0 };
      measuring = { zoom: hiddenZoom(carrier), copies: new Map() };

      function turn(): void {
        advance(TURN);
        if (next === shapes.length) return;
        timer = setTimeout(() => {
          const wasTrusted = trusted;
          turn();
          if (!wasTrusted || !trusted || next === shapes.length) onProgress?.();
        });
      }
      stop();
      turn();
    },
    catchUp(time) {
      if (!trusted) advance(time);
    },
    finish(only) {
      const index = shapes.indexOf(only as SVGGraphicsElement);
      if (!only) advance(Infinity);
      else if (index >= next) measure(index, index + 1);
    },
    select(area, toClient, rule) {
      const band = transformBox(area, multiply(frame, invert(toClient)));
      const test = bandTests[options.match ?? 'outline'][rule];
      const hits = scan(bounds, band, (index) => test(footprints[index]!, band));
      const found = hits.map((index) => owners[index]!);
      if (!options.groups && !options.shapes) return found;

      const selected = new Set<Element | undefined>(found);
      if (rule === 'enclosure') {
        let hit = 0;
        owners.forEach((owner, index) => (index === hits[hit] ? hit++ : selected.delete(owner)));
      }
      return [...selected] as Element[];
    },
  };
}

/** The indices of the bounds that lie inside the band, or cross its edge and pass the test. */
function scan(bounds: Float64Array, band: Box, test: (index: number) => boolean): number[] {
  const { x: left, y: top } = band;
  const [right, bottom] = [left + band.width, top + band.height];
  const hits: number[] = [];
  for (let at = 0; at < bounds.length; at += 4) {
    if (!(bounds[at + 1]! <= bottom && bounds[at]! <= right)) continue;
    if (bounds[at + 2]! < left || bounds[at + 3]! < top) continue;
    const isInside =
      bounds[at]! >= left &&
      bounds[at + 1]! >= top &&
      bounds[at + 2]! <= right &&
      bounds[at + 3]! <= bottom;
    if (isInside || test(at / 4)) hits.push(at / 4);
  }
  return hits;
}
