import { boxAround, clamp, cornersOf, padBox, type Box } from '../../../base/geometry';
import type { PanZoom } from '../../../gestures/pan-zoom/pan-zoom';
import type { Edits } from '../state/edits';
import type { Folds, Group } from '../state/folds';
import type { BoxView } from './box';
import { ContainerView } from './container';
import { hasChips, layOut, MARGIN, type Scene, type Size } from './layout';

/** A view that fits itself goes no smaller than this, so that it can still be read. */
const LEGIBLE = 0.6;
/** A canvas whose boxes fit only below this scale is crowded. */
const CROWDED = 0.8;

/** What an arrangement needs of the canvas. */
interface Arranged extends Scene {
  size: Size;
  zoom: PanZoom;
  refresh(): void;
}

/**
 * Decides when a canvas is laid out and fitted. Boxes that were never placed by hand are laid out
 * in the view alone, so that opening a mapping does not change it.
 */
export class Arrangement {
  /** Whether the view still fits itself to the boxes, as it does until someone moves either. */
  isFitting = true;
  /** The size of the canvas and the boxes with no place of their own, at the last layout. */
  private basis = '';
  /** The scale that the last layout was made for. */
  private scale = 1;

  constructor(
    private readonly edits: Edits,
    private readonly folds: Folds,
    private readonly canvas: Arranged,
  ) {}

  bounds(): Box {
    const corners = this.canvas.boxes.flatMap(({ frame }) => cornersOf(frame));
    return padBox(boxAround(corners.length > 0 ? corners : [{ x: 0, y: 0 }]), MARGIN);
  }

  update(): void {
    const { canvas } = this;
    const { width, height } = canvas.size;
    const unplaced = canvas.boxes.filter(({ model }) => model.get('x') === undefined);
    const basis = [width, height, hasChips(canvas), ...unplaced.map(({ cid }) => cid)].join();
    const isSteady = basis === this.basis;
    this.basis = basis;
    if (isSteady) layOut(canvas, this.room(), 'steady');
    else if (this.isFitting && width > 0) this.layOutToFit();
    else layOut(canvas, this.room(), 'usual');
  }

  /** Lays out and fits the next drawing as if it were the first. */
  restart(): void {
    this.basis = '';
    this.isFitting = true;
  }

  /**
   * Writes where the boxes are drawn into their models, so that none jumps when one is placed by
   * hand. Containers that were not `moved` keep no `y`, and so still make room for each other.
   */
  fix(moved: BoxView[] = []): void {
    this.isFitting = false;
    for (const box of this.canvas.boxes) {
      const x = Math.round(box.frame.x);
      const y = Math.round(box.frame.y);
      const { width } = box.frame;
      if (!(box instanceof ContainerView)) box.model.set({ x, y });
      else box.model.set(moved.includes(box) ? { x, y, width } : { x, width });
    }
  }

  /** Moves every box to where it would be by itself, as one undo step. It folds a crowded canvas. */
  tidy(): void {
    const { canvas, folds } = this;
    layOut(canvas, canvas.size, 'afresh');
    this.edits.edit(() => {
      if (this.isCrowded()) {
        for (const group of folds.groups) if (group.canFold) folds.fold(group);
        canvas.refresh();
        layOut(canvas, canvas.size, 'afresh');
      }
      this.scale = 1;
      this.fix();
      for (const box of canvas.boxes) {
        if (box instanceof ContainerView) box.model.unset('y');
      }
    });
    canvas.refresh();
    this.fit();
  }

  unfold(group: Group): void {
    this.keepingInView(() => this.folds.unfold(group));
  }

  /** As one undo step, where boxes give up their places. */
  fold(groups: Group[]): void {
    const { edits, folds } = this;
    this.keepingInView(() =>
      edits.edit(() => {
        for (const group of groups) if (folds.mayFold(group)) folds.fold(group);
      }),
    );
  }

  fit(): void {
    this.canvas.zoom.fit({ maxScale: 1 });
  }

  /** If the canvas shows all the boxes from left to right, it goes on doing so after a change. */
  private keepingInView(change: () => void): void {
    const { canvas } = this;
    const view = padBox(canvas.zoom.visibleBox(), MARGIN);
    const { x, width } = this.bounds();
    const showsAll = view.x <= x && x + width <= view.x + view.width;
    if (showsAll) this.restart();
    change();
    canvas.refresh();
  }

  private isCrowded(): boolean {
    const { boxes, size } = this.canvas;
    const isTooLow = (box: BoxView): boolean =>
      !(box instanceof ContainerView) && (box.frame.y + box.frame.height) * CROWDED > size.height;
    return size.width > 0 && (this.bounds().width * CROWDED > size.width || boxes.some(isTooLow));
  }

  /** How much of the plane the canvas shows at the scale of the layout. */
  private room(): Size {
    const { width, height } = this.canvas.size;
    return { width: width / this.scale, height: height / this.scale };
  }

  private layOutToFit(): void {
    const { canvas } = this;
    layOut(canvas, canvas.size, 'usual');
    this.scale = clamp(canvas.size.width / this.bounds().width, LEGIBLE, 1);
    // Zoomed out, there is more height to use.
    if (this.scale < 1) layOut(canvas, this.room(), 'usual');
    const { x, y, height } = this.bounds();
    const scaleForHeight = canvas.size.height / height;
    const k = scaleForHeight > LEGIBLE ? Math.min(this.scale, scaleForHeight) : this.scale;
    canvas.zoom.set({ x: -x * k, y: -y * k, k });
    // That change of the view was not a person's.
    this.isFitting = true;
  }
}
