import { select } from 'd3-selection';
import type { Point } from '../../../base/geometry';
import type { EditOptions } from '../../../models/mapping/history';
import type { BoxView } from '../canvas/box';
import type { CanvasView } from '../canvas/canvas';
import { ContainerView } from '../canvas/container';
import { SMALLEST } from '../canvas/layout';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';
import { panAtEdge, type Drag } from './drag';

/** How near a connector an operator must be dropped to go into it, in pixels. */
export const DROP_REACH = 12;

function resize({ frame }: BoxView, width: number, height: number): void {
  frame.width = Math.round(Math.max(SMALLEST.width, width));
  frame.height = Math.round(Math.max(SMALLEST.height, height));
}

/** Moves, resizes and scrolls boxes, by a drag or by a step. */
export class Moving {
  constructor(
    private readonly canvas: CanvasView,
    private readonly edits: Edits,
    private readonly selection: Selection,
  ) {}

  /** An operator with no connectors that is dropped on one is put into it. */
  moveDrag(box: BoxView, press: Point): Drag {
    const { canvas, edits, selection } = this;
    const boxes = this.movingWith(box);
    const starts = boxes.map(({ frame }) => ({ ...frame }));
    const shiftTo = this.shiftFrom(press);
    const canBeSpliced = boxes.length === 1 && this.isLooseOperator(box);
    return {
      start() {
        for (const { el } of boxes) select(el).classed('sw-moving', true);
        canvas.plane.classed('sw-dragging', true);
      },
      move(client) {
        const shift = shiftTo(client);
        for (const [at, { frame }] of boxes.entries()) {
          frame.x = starts[at]!.x + shift.x;
          frame.y = starts[at]!.y + shift.y;
        }
        if (canBeSpliced) selection.hover(canvas.connectorAt(client, DROP_REACH));
        canvas.follow(boxes);
      },
      hold: (client) => panAtEdge(canvas, client),
      end(client) {
        for (const { el } of boxes) select(el).classed('sw-moving', false);
        canvas.plane.classed('sw-dragging', false);
        selection.hover(undefined);
        if (!client) return canvas.refresh();
        const connector = canBeSpliced ? canvas.connectorAt(client, DROP_REACH) : undefined;
        edits.attempt(() => {
          canvas.arrangement.fix(boxes);
          if (connector) edits.mapping.splice(connector, box.model);
        });
      },
    };
  }

  resizeDrag(box: BoxView, press: Point): Drag {
    const { canvas } = this;
    const { width, height } = box.frame;
    const shiftTo = this.shiftFrom(press);
    return {
      move(client) {
        const shift = shiftTo(client);
        resize(box, width + shift.x, height + shift.y);
        canvas.draw();
      },
      end: (client) => (client ? this.keepSize(box) : canvas.refresh()),
    };
  }

  /** Scrolls a container by `rate` for each unit that the pointer moves. */
  scrollDrag(container: ContainerView, press: Point, rate: number): Drag {
    const start = container.scroll;
    const shiftTo = this.shiftFrom(press);
    return { move: (client) => container.scrollTo(start + shiftTo(client).y * rate) };
  }

  moveBy(box: BoxView, shift: Point, options: EditOptions): void {
    const boxes = this.movingWith(box);
    for (const { frame } of boxes) {
      frame.x += shift.x;
      frame.y += shift.y;
    }
    this.edits.attempt(() => this.canvas.arrangement.fix(boxes), options);
  }

  resizeBy(box: BoxView, shift: Point, options: EditOptions): void {
    resize(box, box.frame.width + shift.x, box.frame.height + shift.y);
    this.keepSize(box, options);
  }

  /** Gives a function that tells how far a pointer has come from the press, on the plane. */
  private shiftFrom(press: Point): (client: Point) => Point {
    const grip = this.canvas.toPlane(press);
    return (client) => {
      const { x, y } = this.canvas.toPlane(client);
      return { x: x - grip.x, y: y - grip.y };
    };
  }

  /** The boxes that move with this one: all that are selected, if it is. */
  private movingWith(box: BoxView): BoxView[] {
    const selected = new Set(this.selection.operators);
    if (!selected.has(box.model)) return [box];
    return this.canvas.boxes.filter(({ model }) => selected.has(model));
  }

  private isLooseOperator(box: BoxView): boolean {
    if (box instanceof ContainerView) return false;
    return !this.canvas.connectors.some(({ from, to }) => from.box === box || to.box === box);
  }

  private keepSize(box: BoxView, options?: EditOptions): void {
    this.edits.attempt(() => {
      this.canvas.arrangement.fix();
      box.model.set({ height: box.frame.height });
    }, options);
  }
}
