import { hiddenZoom } from '../../../base/css-box';
import { clamp, IDENTITY, invert, multiply, transformBox } from '../../../base/geometry';
import type { Box, Matrix } from '../../../base/geometry';
import { clientMatrix, matrixReader } from '../../../base/screen-matrix';
import type { DragSelectOptions, Rule } from '../options';
import { createBounds, forgetFrom, note, scan } from './bounds';
import { listCandidates, type Candidates } from './candidates';
import { footprintOf, isSelectedBy } from './footprint';
import type { Extent, Footprint, Measuring } from './footprint';

/** Shapes are measured this many at a time, so a small drawing is always done at once. */
const BATCH = 500;
/** How long one turn of measuring goes on, in milliseconds. */
const SHORTEST_TURN = 5;
const LONGEST_TURN = 40;

/**
 * Where every shape is.
 *
 * No event tells of every way in which a shape can move, so each drag measures them all again, a few
 * milliseconds at a time. Until a shape's turn comes, it is taken to be where it last was. A pointer
 * move never waits for a turn: it selects among the shapes that are known, and the rest follow.
 */
export interface Survey {
  /** Measures a small drawing now, and a large one in the background, telling of its progress. */
  restart(onProgress?: () => void): void;
  stop(): void;
  /** Measures one shape out of turn. Anything else is ignored. */
  measureOne(target: EventTarget | null): void;
  /** Measures all that is left. */
  measureAll(): void;
  /** What a band selects, in document order. `toClient` is the carrier's matrix now. */
  select(area: Box, toClient: Matrix, rule: Rule): Element[];
}

/** `carrier` is the element that the shapes move with when the view does. */
export function createSurvey(
  options: DragSelectOptions<unknown>,
  carrier: SVGGraphicsElement,
): Survey {
  let candidates: Candidates = { shapes: [], ownerAt: () => undefined };
  /** What each shape selects. A shape that paints nothing has no owner. */
  let owners: (Element | undefined)[] = [];
  let bounds = createBounds(0);
  /** Those of the shapes that a band's edge has crossed. The rest need only their bounds. */
  let footprints = new Map<number, Footprint | undefined>();
  /** From the carrier to the survey's space: the screen at the start, with the carrier's origin. */
  let toSurvey = IDENTITY;
  let measuring: Measuring;
  /** The first shape that is yet to be measured. */
  let next = 0;
  /** Whether the shapes from `next` on are likely to be where they last were. */
  let isTrusted = true;
  let timer: ReturnType<typeof setTimeout>;

  // Listing many thousands of shapes would hold up a press, so the list is kept while it is right.
  let isListed = false;
  const watcher = new MutationObserver(() => {
    isListed = false;
  });
  watcher.observe(options.svg, { childList: true, subtree: true });

  const isDone = (): boolean => next === candidates.shapes.length;

  function restart(onProgress?: () => void): void {
    clearTimeout(timer);
    next = 0;
    listShapes();
    toSurvey = { ...clientMatrix(carrier), e: 0, f: 0 };
    measuring = { zoom: hiddenZoom(carrier), copies: new Map() };
    footprints = new Map();
    if (candidates.shapes.length <= BATCH) measureFor(0);
    measureInBackground(onProgress);
  }

  function listShapes(): void {
    const last = candidates.shapes;
    if (watcher.takeRecords().length > 0) isListed = false;
    candidates = listCandidates(options, isListed ? last : undefined);
    isListed = true;
    const { shapes } = candidates;
    if (last.length === shapes.length && last.every((shape, index) => shape === shapes[index]))
      return;
    bounds = createBounds(shapes.length);
    owners = [];
    distrustFrom(0);
  }

  function measureInBackground(onProgress?: () => void): void {
    if (isDone()) return;
    const pausedAt = performance.now();
    timer = setTimeout(() => {
      const wasTrusted = isTrusted;
      // Where painting is slow, turns are few, and short ones would leave it all to the release.
      // They are longer while there are no last measures to go by.
      const pause = performance.now() - pausedAt;
      measureFor(clamp(isTrusted ? pause / 3 : pause, SHORTEST_TURN, LONGEST_TURN));
      measureInBackground(onProgress);
      if (!wasTrusted || !isTrusted || isDone()) onProgress?.();
    });
  }

  /** Measures whole batches, one at least, until the time is up. */
  function measureFor(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    while (!isDone()) {
      const end = Math.min(candidates.shapes.length, next + BATCH);
      measure(next, end);
      next = end;
      if (performance.now() > deadline) break;
    }
    if (isDone()) isTrusted = true;
  }

  function measure(from: number, to: number): void {
    const footprintAt = measurer();
    for (let index = from; index < to; index++) {
      const footprint = footprintAt(index);
      owners[index] = footprint && candidates.ownerAt(index);
      const hasMoved = note(bounds, index, footprint && extentOf(footprint));
      // Where one shape has moved, others will have.
      if (hasMoved && isTrusted) distrustFrom(index + 1);
    }
  }

  function extentOf(footprint: Footprint): Extent {
    const { box } = footprint;
    return options.match === 'box' ? { reach: box, core: box, isSolid: true } : footprint;
  }

  function distrustFrom(index: number): void {
    isTrusted = false;
    forgetFrom(bounds, Math.max(index, next));
  }

  /** Gives a function that measures shapes, and is good until the drawing moves. */
  function measurer(): (index: number) => Footprint | undefined {
    const readMatrix = matrixReader(carrier);
    const fromClient = multiply(toSurvey, invert(clientMatrix(carrier)));
    return (index) => {
      const shape = candidates.shapes[index]!;
      const owner = candidates.ownerAt(index);
      const toClient = owner && readMatrix(shape);
      if (!toClient) return undefined;
      const isAskedFor = owner === shape && Boolean(options.shapes);
      return footprintOf({ shape, matrix: multiply(fromClient, toClient), isAskedFor }, measuring);
    };
  }

  function select(area: Box, toClient: Matrix, rule: Rule): Element[] {
    const band = transformBox(area, multiply(toSurvey, invert(toClient)));
    let footprintAt: ReturnType<typeof measurer> | undefined;
    function isSelected(index: number): boolean {
      if (!footprints.has(index)) {
        footprintAt ??= measurer();
        footprints.set(index, footprintAt(index));
      }
      const footprint = footprints.get(index);
      return footprint !== undefined && isSelectedBy(band, rule, footprint);
    }

    const hits = scan(bounds, owners, { band, rule, isSelected }) as Element[];
    const ownersMayRepeat = options.groups || options.shapes;
    if (!ownersMayRepeat) return hits;
    return rule === 'enclosure' ? wholeOwners(hits, owners) : [...new Set(hits)];
  }

  return {
    restart,
    select,
    measureOne(target) {
      const index = candidates.shapes.indexOf(target as SVGGraphicsElement);
      if (index >= next) measure(index, index + 1);
    },
    measureAll() {
      measureFor(Infinity);
    },
    stop() {
      clearTimeout(timer);
      watcher.disconnect();
    },
  };
}

/**
 * The owners that have all their shapes among the hits. Both lists name an owner once for each
 * shape, in the same order, so an entry of `owners` that the hits skip is a shape that was missed.
 */
function wholeOwners(hits: Element[], owners: (Element | undefined)[]): Element[] {
  const whole = new Set(hits);
  let matched = 0;
  for (const owner of owners) {
    if (!owner) continue;
    if (owner === hits[matched]) matched++;
    else whole.delete(owner);
  }
  return [...whole];
}
