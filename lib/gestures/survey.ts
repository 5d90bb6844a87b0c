import { hiddenZoom } from '../core/css-box';
import { invert, multiply, transformBox, type Box, type Matrix } from '../core/geometry';
import { matrixReader } from '../core/screen-matrix';
import { listCandidates, type Candidates } from './candidates';
import type { DragSelectOptions } from './drag-select-options';
import { bandTests, footprintOf, type Footprint, type Measuring } from './footprint';

/** Shapes are measured this many at a time, so a small drawing is always done at once. */
const BATCH = 500;
/** How long one turn of measuring goes on in the background, in milliseconds. */
const TURN = 6;

/** The element that the shapes, and so the band, move with when the view does. */
export function carrierOf({
  svg,
  referenceElement,
}: DragSelectOptions<unknown>): SVGGraphicsElement {
  return referenceElement instanceof SVGGraphicsElement ? referenceElement : svg;
}

/**
 * Where every shape is, for one drag.
 *
 * No event tells of every way in which a shape can move, so each drag measures them all again, a few
 * milliseconds at a time. Meanwhile the last survey says which shapes to measure first. The bounds
 * lie in one flat array: a pass over 50,000 is too quick to repay the building of a tree.
 */
export class Survey {
  private readonly candidates: Candidates;
  /** Left, top, right and bottom of each shape's reach. NaN if it is hidden or not yet known. */
  private readonly bounds: Float64Array;
  /** Null for a hidden shape, and undefined until it is measured. */
  private readonly footprints: (Footprint | null | undefined)[];
  private readonly owners: (Element | undefined)[];
  private readonly measuring: Measuring;
  /** The survey's space is the screen as it first was, with the carrier's origin for its own. */
  private readonly frame: Matrix;
  private next = 0;
  /** Whether the bounds of the shapes still to be measured can be gone by. */
  private trusted: boolean;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly options: DragSelectOptions<unknown>,
    last?: Survey,
  ) {
    last?.stop();
    this.candidates = listCandidates(options);
    const { shapes } = this.candidates;
    const carrier = carrierOf(options);
    this.frame = multiply(matrixReader(carrier)(carrier) ?? new DOMMatrix(), new DOMMatrix());
    this.frame.e = this.frame.f = 0;
    this.trusted =
      last?.candidates.shapes.length === shapes.length &&
      (last.trusted || last.next === shapes.length) &&
      last.candidates.shapes.every((shape, index) => shape === shapes[index]);
    this.bounds = this.trusted ? last!.bounds : new Float64Array(4 * shapes.length).fill(NaN);
    this.owners = this.trusted ? last!.owners : new Array(shapes.length);
    this.footprints = new Array(shapes.length);
    this.measuring = { zoom: hiddenZoom(options.svg), copies: new Map() };
  }

  /** Measures for one turn now, and for more in the background until all is done. */
  start(onProgress?: () => void): void {
    this.advance(TURN);
    if (this.next === this.footprints.length) return;
    this.timer = setTimeout(() => {
      this.start(onProgress);
      onProgress?.();
    });
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** Measures for about this many milliseconds, or until all is done. */
  advance(time: number): void {
    const [deadline, count] = [performance.now() + time, this.footprints.length];
    if (this.next === count) return;
    const measure = this.measurer();
    do {
      const end = Math.min(count, this.next + BATCH);
      while (this.next < end) measure(this.next++);
    } while (this.next < count && performance.now() < deadline);
  }

  /** Advances only if an answer now would be likely to miss shapes. */
  catchUp(time: number): void {
    if (!this.trusted) this.advance(time);
  }

  /** Measures one element out of turn. */
  include(element: unknown): void {
    const index = this.candidates.shapes.indexOf(element as SVGGraphicsElement);
    if (index >= 0) this.measurer()(index);
  }

  /** What a band selects, in document order. `toClient` is the carrier's matrix now. */
  select(area: Box, toClient: Matrix, selector: 'enclosure' | 'intersection'): Element[] {
    const { bounds, footprints, owners, options } = this;
    const band = transformBox(area, multiply(this.frame, invert(toClient)));
    const [left, top, right, bottom] = [band.x, band.y, band.x + band.width, band.y + band.height];
    const test = bandTests[options.match ?? 'outline'][selector];
    const isGrouped = Boolean(options.groups || options.shapes);
    const needsAllParts = isGrouped && selector === 'enclosure';
    const hits: Element[] = [];
    const misses: Element[] = [];
    let measure: ((index: number) => void) | undefined;

    for (let index = 0, at = 0; index < footprints.length; index++, at += 4) {
      const isNear =
        bounds[at]! <= right &&
        bounds[at + 1]! <= bottom &&
        bounds[at + 2]! >= left &&
        bounds[at + 3]! >= top;
      if (isNear && footprints[index] === undefined) (measure ??= this.measurer())(index);
      const footprint = isNear && footprints[index];
      if (footprint && test(footprint, band)) hits.push(owners[index]!);
      else if (needsAllParts && owners[index]) misses.push(owners[index]!);
    }
    if (!isGrouped) return hits;
    const selected = new Set(hits);
    for (const owner of misses) selected.delete(owner);
    return [...selected];
  }

  /** A function that measures a shape, good until the view next moves. */
  private measurer(): (index: number) => void {
    const { bounds, candidates, footprints, options } = this;
    const carrier = carrierOf(options);
    const read = matrixReader(carrier);
    const toClient = read(carrier);
    const toFrame = toClient && multiply(this.frame, invert(toClient));

    return (index) => {
      if (footprints[index] !== undefined) return;
      const shape = candidates.shapes[index]!;
      const owner = candidates.ownerAt(index);
      const matrix = owner && read(shape);
      const asked = Boolean(options.shapes) && owner === shape;
      const footprint =
        toFrame && matrix && footprintOf(shape, multiply(toFrame, matrix), asked, this.measuring);
      footprints[index] = footprint ?? null;
      this.owners[index] = footprint ? owner : undefined;

      const { x = NaN, y = NaN, width = NaN, height = NaN } = footprint?.reach ?? {};
      const at = 4 * index;
      // Where one shape has moved, others will have. A new stroke leaves its centre in place.
      const drift =
        Math.abs(2 * x + width - bounds[at]! - bounds[at + 2]!) +
        Math.abs(2 * y + height - bounds[at + 1]! - bounds[at + 3]!);
      if (drift > 0.5 || Number.isNaN(x) !== Number.isNaN(bounds[at])) this.trusted = false;
      bounds[at] = x;
      bounds[at + 1] = y;
      bounds[at + 2] = x + width;
      bounds[at + 3] = y + height;
    };
  }
}
