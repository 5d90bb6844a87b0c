import { hiddenZoom } from '../../base/css-box';
import { clamp, invert, multiply, transformBox, type Box, type Matrix } from '../../base/geometry';
import { matrixReader } from '../../base/screen-matrix';
import { matrixOf } from './band';
import { note, scan, STRIDE, type Rule } from './bounds';
import { listCandidates } from './candidates';
import type { DragSelectOptions } from './options';
import { footprintOf, isSelectedBy, type Footprint, type Measuring } from './footprint';

/** Shapes are measured this many at a time, so a small drawing is always done at once. */
const BATCH = 500;
/** How long one turn of measuring goes on, in milliseconds. */
const TURN = 5;
/** The longest that a pointer move may be kept waiting, in milliseconds. */
const PATIENCE = 40;

/**
 * Where every shape is.
 *
 * No event tells of every way in which a shape can move, so each drag measures them all again, a few
 * milliseconds at a time. Until a shape's turn comes, it is taken to be where it last was.
 */
export interface Survey {
  /** Measures a small drawing now, and a large one in the background. */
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
  let shapes: SVGGraphicsElement[] = [];
  let ownerAt: (index: number) => Element | undefined;
  let owners: (Element | undefined)[] = [];
  /** Those of the shapes that a band's edge has crossed. The rest need only their bounds. */
  let footprints: Map<number, Footprint | undefined>;
  let bounds = new Float64Array();
  /** The survey's space is the screen as it was at the start, with the carrier's origin. */
  let frame: Matrix;
  let measuring: Measuring;
  let next = 0;
  /** Whether the shapes from `next` on are likely to be where they last were. */
  let trusted = true;
  let timer: ReturnType<typeof setTimeout>;
  // Listing many thousands of shapes would hold up a press.
  let known: typeof shapes | undefined;
  const watcher = new MutationObserver(() => (known = undefined));
  watcher.observe(options.svg, { childList: true, subtree: true });

  /** Gives a function that measures shapes, and is good until the drawing moves. */
  function measurer(): (index: number) => Footprint | undefined {
    const read = matrixReader(carrier);
    const toFrame = multiply(frame, invert(matrixOf(carrier)));
    return (index) => {
      const shape = shapes[index]!;
      const owner = ownerAt(index);
      const matrix = owner && read(shape);
      const asked = owner === shape && Boolean(options.shapes);
      return matrix ? footprintOf(shape, multiply(toFrame, matrix), asked, measuring) : undefined;
    };
  }

  function measure(from: number, to: number): void {
    const footprintAt = measurer();
    for (let index = from; index < to; index++) {
      const footprint = footprintAt(index);
      owners[index] = footprint && ownerAt(index);
      const box = options.match === 'box' && footprint?.box;
      const moved = note(bounds, index, box ? { reach: box, core: box, solid: true } : footprint);
      // Where one shape has moved, others will have.
      if (moved && trusted) distrust(index + 1);
    }
  }

  function distrust(from: number): void {
    trusted = false;
    bounds.fill(NaN, STRIDE * Math.max(from, next));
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

  return {
    stop() {
      clearTimeout(timer);
      watcher.disconnect();
    },
    restart(onProgress) {
      const last = shapes;
      ({ shapes, ownerAt } = listCandidates(options, watcher.takeRecords()[0] ? undefined : known));
      known = shapes;
      next = 0;
      if (last.length !== shapes.length || last.some((shape, index) => shape !== shapes[index])) {
        bounds = new Float64Array(STRIDE * shapes.length);
        owners = [];
        distrust(0);
      }
      frame = { ...matrixOf(carrier), e: 0, f: 0 };
      measuring = { zoom: hiddenZoom(carrier), copies: new Map() };
      footprints = new Map();

      function goOn(): void {
        const pausedAt = performance.now();
        if (next === shapes.length) return;
        timer = setTimeout(() => {
          const wasTrusted = trusted;
          // Where painting is slow, turns are few, and short ones would leave it all to the release.
          advance(clamp((performance.now() - pausedAt) / 3, TURN, PATIENCE));
          goOn();
          if (!wasTrusted || !trusted || next === shapes.length) onProgress?.();
        });
      }
      clearTimeout(timer);
      if (shapes.length <= BATCH) advance(0);
      goOn();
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
      let footprintAt: ReturnType<typeof measurer> | undefined;
      const hits = scan(bounds, owners, band, rule, (index) => {
        if (!footprints.has(index)) footprints.set(index, (footprintAt ??= measurer())(index));
        return isSelectedBy(band, rule, footprints.get(index));
      }) as Element[];
      if (!options.groups && !options.shapes) return hits;
      const selected = new Set(hits);
      // A group is enclosed only if each of its parts is, so that none of them is left over here.
      let at = 0;
      for (const owner of rule === 'enclosure' ? owners : []) {
        if (owner && owner === hits[at]) at++;
        else selected.delete(owner!);
      }
      return [...selected];
    },
  };
}
