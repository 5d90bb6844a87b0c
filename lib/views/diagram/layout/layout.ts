import { overlaps, type Box } from '../../../base/geometry';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import type { FieldView } from '../fields/field-view';
import type { Stage } from '../scene/stage';
import {
  frameOf,
  measuredParts,
  spaceOf,
  visibilityTest,
  type Frame,
} from '../../../drawing/anatomy/frame';
import { inReadingOrder } from './reading-order';
import { appearancesIn, type Appearance } from './use-copies';
import { watch, type Watch } from './watch';

/** A field on one shape. */
export interface Placement extends Omit<Appearance, 'shape'> {
  field: Field;
  parts: SVGGraphicsElement[];
  /** Roughly where it is, as fractions of the canvas, which last through scrolling and zooming. */
  box: Box;
  view?: FieldView;
}

/** Up to this many fields are all drawn. Beyond it, only those in view or near it are. */
const DRAW_ALL = 300;
const MARGIN = 120;
const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

/** Keeps a view over the shape of each field, in reading order. */
export class Layout {
  placements: Placement[] = [];
  /** Runs whenever the fields have been placed. */
  onPass?: () => void;
  private sorted = false;
  private printing = false;
  private laidOutAt = '';
  private affecting?: Set<Element>;
  private readonly watch: Watch;
  private readonly appearancesOf: (shape: Shape) => Appearance[];

  constructor(
    private readonly stage: Stage,
    private readonly createView: (field: Field) => FieldView,
  ) {
    this.appearancesOf = appearancesIn(stage.root);
    this.watch = watch(stage, {
      matters: (element) => this.matters(element),
      moved: () => this.update(),
      resized: () => this.laidOutAt !== this.sizeKey() && this.update(),
      scrolled: () => this.culls && this.draw(false),
      printing: (on) => {
        this.printing = on;
        this.draw(false);
      },
    });
  }

  get culls(): boolean {
    return this.placements.length > DRAW_ALL;
  }

  add(field: Field, shape: Shape): void {
    for (const appearance of this.appearancesOf(shape)) {
      const { shape: shown, anchor, sync } = appearance;
      const parts = measuredParts(shown);
      this.placements.push({ field, anchor, parts, sync, box: NOWHERE, view: undefined });
    }
    this.watch.add(shape.element);
    this.sorted = false;
    this.affecting = undefined;
  }

  /** Measures the shapes, and then draws. */
  update(): void {
    const { stage } = this;
    stage.settle();
    this.laidOutAt = this.sizeKey();
    const measurable = Boolean(spaceOf(stage.layer));
    if (measurable && (this.culls || !this.sorted)) {
      const fractionOf = this.fractions();
      for (const { sync } of this.placements) sync?.();
      for (const placement of this.placements) {
        placement.box = fractionOf(placement.parts[0]!.getBoundingClientRect());
      }
      if (!this.sorted)
        this.placements = this.inOrder(
          this.placements,
          ({ box }) => box,
          ({ field }) => field,
        );
    }
    this.draw(true, measurable && !this.sorted);
    stage.layer.classList.toggle('sw-many', this.culls);
    this.sorted ||= measurable;
    this.onPass?.();
  }

  /** Catches up with a view that was panned or zoomed. */
  follow(): void {
    if (this.laidOutAt !== this.sizeKey()) this.draw(true);
    else if (this.culls) this.draw(false);
    this.laidOutAt = this.sizeKey();
    this.onPass?.();
  }

  /** Sorts by `tabindex`, and otherwise as one reads. */
  inOrder<T>(items: T[], boxOf: (item: T) => Box, fieldOf: (item: T) => Field | undefined): T[] {
    const rightToLeft =
      getComputedStyle(this.stage.el.parentElement ?? this.stage.el).direction === 'rtl';
    const rank = (item: T): number => Math.max(fieldOf(item)?.attributes.tabindex ?? 0, 0) || 1e9;
    return inReadingOrder(items, boxOf, rightToLeft).sort((a, b) => rank(a) - rank(b));
  }

  /** Gives the function from a box in the window to fractions of the canvas. */
  fractions(): (box: Box) => Box {
    const { left, top, width: across, height: down } = this.stage.canvas.getBoundingClientRect();
    return ({ x, y, width, height }) => ({
      x: (x - left) / across,
      y: (y - top) / down,
      width: width / across,
      height: height / down,
    });
  }

  /** The view of a placement, drawn now if it was out of sight. */
  reach(placement: Placement): FieldView {
    if (!placement.view) this.draw(false, false, placement);
    return placement.view!;
  }

  /** Exact frames, or nothing for a shape that is hidden. */
  framesOf(placements: Placement[]): Map<Placement, Frame | undefined> {
    for (const { sync } of placements) sync?.();
    const space = spaceOf(this.stage.layer);
    const isShown = visibilityTest(this.stage.root);
    const frames = new Map<Placement, Frame | undefined>();
    for (const placement of placements) {
      const { sync, anchor, parts } = placement;
      // A stand-in is never shown itself.
      const shown =
        space && isShown(anchor) && (sync || parts[0] === anchor || parts.some(isShown));
      frames.set(placement, shown ? frameOf(parts, space) : undefined);
    }
    return frames;
  }

  remove(): void {
    this.watch.stop();
    for (const { view } of this.placements) view?.remove();
  }

  /** Reads all the layout that it needs first, and then writes. */
  private draw(again: boolean, reorder = false, needed?: Placement): void {
    const { layer } = this.stage;
    const measurable = Boolean(spaceOf(layer));
    const isWanted = this.wantedTest(measurable);
    const unwanted: Placement[] = [];
    const wanted = this.placements.filter((each, index) => {
      if (isWanted(each, index) || each === needed || each.view?.hasFocus()) return true;
      if (each.view) unwanted.push(each);
      return false;
    });
    const stale = again ? wanted : wanted.filter(({ view }) => !view);
    const frames = this.framesOf(measurable ? stale : []);

    for (const placement of unwanted) placement.view = void placement.view?.remove();
    let next: Element | null = null;
    for (const placement of [...wanted].reverse()) {
      const isNew = !placement.view;
      const view = (placement.view ??= this.createView(placement.field));
      if (frames.has(placement)) view.place(frames.get(placement));
      if (isNew || (reorder && !view.hasFocus())) layer.insertBefore(view.el, next);
      next = view.el;
    }
  }

  private wantedTest(measurable: boolean): (placement: Placement, index: number) => boolean {
    if (!this.culls || this.printing) return () => true;
    if (!measurable) return (_, index) => index < DRAW_ALL;
    const { left, top, right, bottom } = this.stage.el.getBoundingClientRect();
    const [x, y] = [Math.max(left, 0) - MARGIN, Math.max(top, 0) - MARGIN];
    const width = Math.min(right, innerWidth) + MARGIN - x;
    const height = Math.min(bottom, innerHeight) + MARGIN - y;
    const inView = this.fractions()({ x, y, width, height });
    return ({ box }) => width > 0 && height > 0 && overlaps(box, inView);
  }

  private sizeKey(): string {
    return `${this.stage.canvas.clientWidth} ${this.stage.canvas.clientHeight}`;
  }

  private matters(element: Element): boolean {
    if (!this.affecting) {
      const affecting = (this.affecting = new Set<Element>());
      for (const { anchor } of this.placements) {
        for (const inner of anchor.firstElementChild ? anchor.querySelectorAll('*') : [])
          affecting.add(inner);
        let each: Element | null = anchor;
        do affecting.add(each);
        while ((each = each.parentElement) && !affecting.has(each));
      }
    }
    return this.affecting.has(element) || element === this.stage.root;
  }
}
