import { boxAround, clamp, cornersOf, padBox, type Box } from '../../../base/geometry';
import type { Workspace } from '../workspace';
import type { BoxView } from './box';
import type { CanvasView } from './canvas';
import { ContainerView } from './container';
import { layOut, MARGIN } from './layout';

/** A view that fits itself goes no smaller than this, so that it can still be read. */
const LEGIBLE = 0.6;

/**
 * Decides when a canvas is laid out and fitted. Boxes that were never placed by hand are laid out
 * in the view alone, so that opening a mapping does not change it.
 */
export class Arrangement {
  /** Whether the view still fits itself to the boxes, as it does until someone moves either. */
  fitting = true;
  /** What the last layout went by, and the scale that it was made for. */
  private basis = '';
  private scale = 1;

  constructor(
    private readonly workspace: Workspace,
    private readonly canvas: CanvasView,
  ) {}

  bounds(): Box {
    const corners = this.canvas.boxes.flatMap(({ frame }) => cornersOf(frame));
    return padBox(boxAround(corners.length > 0 ? corners : [{ x: 0, y: 0 }]), MARGIN);
  }

  update(): void {
    const { boxes, wires, size, zoom } = this.canvas;
    const loose = boxes.filter(({ operator }) => operator.get('x') === undefined);
    const basis = [size.width, size.height, ...loose.map(({ cid }) => cid)].join();
    const isSteady = basis === this.basis;
    const within = (k: number): typeof size => ({ width: size.width / k, height: size.height / k });
    this.basis = basis;
    if (isSteady || !this.fitting || size.width === 0) {
      return layOut(boxes, wires, within(this.scale), isSteady ? 'steady' : undefined);
    }
    layOut(boxes, wires, size);
    this.scale = clamp(size.width / this.bounds().width, LEGIBLE, 1);
    if (this.scale < 1) layOut(boxes, wires, within(this.scale));
    const { x, y, height } = this.bounds();
    const tall = size.height / height;
    const k = tall > LEGIBLE ? Math.min(this.scale, tall) : this.scale;
    zoom.set({ x: -x * k, y: -y * k, k });
    this.fitting = true;
  }

  /** Lays out and fits the next drawing as if it were the first. */
  restart(): void {
    this.basis = '';
    this.fitting = true;
  }

  /**
   * Writes where the boxes are drawn into their models, so that none jumps when one is placed by
   * hand. Containers that were not `moved` still make room for each other.
   */
  fix(moved: BoxView[] = []): void {
    this.fitting = false;
    for (const box of this.canvas.boxes) {
      const { x, y, width } = box.frame;
      const isContainer = box instanceof ContainerView;
      box.operator.set({
        x: Math.round(x),
        ...(isContainer && { width }),
        ...((!isContainer || moved.includes(box)) && { y: Math.round(y) }),
      });
    }
  }

  /** Moves every box to where it would be by itself, as one undo step. */
  tidy(): void {
    const { boxes, wires, size } = this.canvas;
    layOut(boxes, wires, size, 'afresh');
    this.workspace.edit(() => {
      this.fix();
      for (const box of boxes) if (box instanceof ContainerView) box.operator.unset('y');
    });
    this.fit();
  }

  fit(): void {
    this.canvas.zoom.fit({ maxScale: 1 });
  }
}
