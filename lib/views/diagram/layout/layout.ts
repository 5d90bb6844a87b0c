import { select } from 'd3-selection';
import { overlaps, type Box } from '../../../base/geometry';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import type { FieldBox } from '../contract';
import type { FieldView } from '../fields/field-view';
import type { DrawingStage } from '../scene/stage';
import {
  frameOf,
  measuredParts,
  spaceOf,
  visibilityTest,
  type Frame,
} from '../../../drawing/anatomy/frame';
import { inReadingOrder } from '../../../base/reading-order';
import type { Appearance } from './use-copies';
import { useCopiesPart } from './use-copies-part';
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

interface DrawOptions {
  /** Whether views that are drawn already are placed again too. */
  placeAll?: boolean;
  /** Whether their elements are put in the order of the placements. */
  reorder?: boolean;
  /** One to draw even if it is out of view. */
  needed?: Placement;
}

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
  private copiesOf?: (shape: Shape) => Appearance[];

  constructor(
    private readonly stage: DrawingStage,
    private readonly createView: (field: Field) => FieldView,
  ) {
    this.watch = watch(stage, {
      matters: (element) => this.matters(element),
      moved: () => this.update(),
      resized: () => this.laidOutAt !== this.sizeKey() && this.update(),
      scrolled: () => this.culls && this.draw(),
      printing: (on) => {
        this.printing = on;
        this.draw();
      },
    });
  }

  get culls(): boolean {
    return this.placements.length > DRAW_ALL;
  }

  add(field: Field, shape: Shape): void {
    for (const appearance of this.appearancesOf(shape)) {
      const { shape: shown, site, sync } = appearance;
      const parts = measuredParts(shown);
      this.placements.push({ field, site, parts, sync, box: NOWHERE, view: undefined });
    }
    this.watch.add(shape.element);
    this.sorted = false;
    this.affecting = undefined;
  }

  /** Takes a field's boxes away. */
  drop(field: Field): void {
    for (const view of this.viewsOf(field)) view.remove();
    this.placements = this.placements.filter((each) => each.field !== field);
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
    }
    const reorder = measurable && !this.sorted;
    if (reorder) {
      this.placements = this.inOrder(
        this.placements,
        ({ box }) => box,
        ({ field }) => field,
      );
    }
    this.draw({ placeAll: true, reorder });
    select(stage.layer).classed('sw-many', this.culls);
    this.sorted ||= measurable;
    this.onPass?.();
  }

  /** Catches up with a view that was panned or zoomed. */
  follow(): void {
    if (this.laidOutAt !== this.sizeKey()) this.draw({ placeAll: true });
    else if (this.culls) this.draw();
    this.laidOutAt = this.sizeKey();
    this.onPass?.();
  }

  /** Sorts by `tabindex`, and otherwise as one reads. */
  inOrder<T>(items: T[], boxOf: (item: T) => Box, fieldOf: (item: T) => Field | undefined): T[] {
    const rightToLeft =
      getComputedStyle(this.stage.el.parentElement ?? this.stage.el).direction === 'rtl';
    const rank = (item: T): number => {
      const tabindex = fieldOf(item)?.attributes.tabindex ?? 0;
      return tabindex > 0 ? tabindex : Number.MAX_SAFE_INTEGER;
    };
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
    if (!placement.view) this.draw({ needed: placement });
    return placement.view!;
  }

  viewsOf(field: Field): FieldView[] {
    return this.placements.flatMap((each) => (each.field === field && each.view ? each.view : []));
  }

  boxes(): FieldBox[] {
    return [...this.framesOf(this.placements)].flatMap(([placement, frame]) => {
      const { field, view } = placement;
      const element = (): Element => this.reach(placement).el;
      return frame ? { field, frame, isDrawn: Boolean(view), element } : [];
    });
  }

  private appearancesOf(shape: Shape): Appearance[] {
    if (!shape.isReused) return [{ shape, site: shape.element }];
    this.copiesOf ??= useCopiesPart.get().appearancesIn(this.stage.root);
    return this.copiesOf(shape);
  }

  /** Exact frames, or nothing for a shape that is hidden. */
  private framesOf(placements: Placement[]): Map<Placement, Frame | undefined> {
    for (const { sync } of placements) sync?.();
    const space = spaceOf(this.stage.layer);
    const isShown = visibilityTest(this.stage.root);
    const frames = new Map<Placement, Frame | undefined>();
    for (const placement of placements) {
      const { sync, site, parts, field } = placement;
      // A stand-in is never shown itself.
      const shown = space && isShown(site) && (sync || parts[0] === site || parts.some(isShown));
      frames.set(placement, shown ? frameOf(parts, space, field.attributes.inset) : undefined);
    }
    return frames;
  }

  remove(): void {
    this.watch.stop();
    for (const { view } of this.placements) view?.remove();
  }

  /** Reads all the layout that it needs first, and then writes. */
  private draw({ placeAll, reorder, needed }: DrawOptions = {}): void {
    const { layer } = this.stage;
    const measurable = Boolean(spaceOf(layer));
    const isWanted = this.wantedTest(measurable);
    const unwanted: Placement[] = [];
    const wanted = this.placements.filter((each, index) => {
      if (isWanted(each, index) || each === needed || each.view?.hasFocus()) return true;
      if (each.view) unwanted.push(each);
      return false;
    });
    const stale = placeAll ? wanted : wanted.filter(({ view }) => !view);
    const frames = this.framesOf(measurable ? stale : []);

    for (const placement of unwanted) {
      placement.view?.remove();
      placement.view = undefined;
    }
    let next: Element | null = null;
    for (const placement of [...wanted].reverse()) {
      const isNew = !placement.view;
      placement.view ??= this.createView(placement.field);
      const { view } = placement;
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
    this.affecting ??= elementsAffecting(this.placements);
    return this.affecting.has(element) || element === this.stage.root;
  }
}

/** The elements whose change can move a placement: its own, those inside it and those around it. */
function elementsAffecting(placements: Placement[]): Set<Element> {
  const around = new Set<Element>();
  const inside: Element[] = [];
  for (const { site } of placements) {
    if (site.firstElementChild) site.querySelectorAll('*').forEach((each) => inside.push(each));
    for (let each: Element | null = site; each && !around.has(each); each = each.parentElement) {
      around.add(each);
    }
  }
  return new Set([...around, ...inside]);
}
