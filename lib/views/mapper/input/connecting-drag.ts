import { findLast } from '../../../base/built-ins';
import { overlaps, padBox, type Point } from '../../../base/geometry';
import type { BoxView } from '../canvas/box';
import type { CanvasView } from '../canvas/canvas';
import { ContainerView, HEAD_HEIGHT } from '../canvas/container';
import { add } from '../elements';
import { connectorsAt, opposite, type AnchorRef } from '../state/anchors';
import { lift, type Connecting, type PendingConnector } from '../state/connecting';
import { edgePush, panAtEdge, type Drag } from './drag';

/** How far outside a box a drop still counts. */
const NEAR = 14;
/** How far above and below its rows the stretch reaches at whose ends a container scrolls. */
const ABOVE_ROWS = 10;
const BELOW_ROWS = 16;
/** Without this wait, in milliseconds, the first and the last row would slip from under a drop. */
const SCROLL_DELAY = 350;

function boxAt({ boxes }: CanvasView, point: Point): BoxView | undefined {
  const dot = { ...point, width: 0, height: 0 };
  const within = (margin: number): BoxView | undefined =>
    findLast(boxes, ({ frame }) => overlaps(padBox(frame, margin), dot));
  return within(0) ?? within(NEAR);
}

/** Gives a function that scrolls a container while a point rests at its top or its bottom. */
function edgeScroller(): (container: ContainerView | undefined, point: Point) => boolean {
  let restingSince: number | undefined;
  return (container, { y }) => {
    const top = container ? container.frame.y + HEAD_HEIGHT - ABOVE_ROWS : 0;
    const push = container ? edgePush(y, top, ABOVE_ROWS + container.room + BELOW_ROWS) : 0;
    if (!container || push === 0) {
      restingSince = undefined;
      return false;
    }
    restingSince ??= performance.now();
    const hasWaited = performance.now() - restingSince > SCROLL_DELAY;
    return hasWaited && container.scrollTo(container.scroll + push);
  };
}

/** The drag of a connector's loose end. `pulledFrom` is the input that the end was taken off. */
export function connectingDrag(
  canvas: CanvasView,
  connecting: Connecting,
  pending: PendingConnector,
  pulledFrom?: AnchorRef,
): Drag {
  const sought = opposite(pending.direction);
  const scrollAtEdge = edgeScroller();
  const fixedBox = (): BoxView | undefined => canvas.boxOf(pending.end.operator);

  /** Where that end is in a folded operator, it is at the chip. */
  function fixedPoint(): Point {
    const box = fixedBox();
    const isStart = pending.direction === 'output';
    if (!box) {
      const { x1, y1, x2, y2 } = canvas.routeOf(pending.moved![0])!;
      return isStart ? { x: x1, y: y1 } : { x: x2, y: y2 };
    }
    const { x, y, width } = box.frame;
    return { x: isStart ? x + width : x, y: y + box.heightOf(box.placeOf(pending)) };
  }

  function drop(point: Point): void {
    const box = boxAt(canvas, point);
    const found = box?.anchorAt(point, sought);
    const isSlip = box === fixedBox() && !pulledFrom;
    if (!found || isSlip) return connecting.giveUp();
    // Dropped on an output, the drag asks for another connector into the input that it came from.
    const start = pulledFrom && found.direction !== sought ? pulledFrom : pending;
    connecting.finish(start, found.end);
  }

  return {
    start() {
      connecting.beginDrag(pending);
      add(canvas.overlay, 'line', 'sw-lead');
    },
    move(client) {
      const fixed = fixedPoint();
      const { x, y } = canvas.toPlane(client);
      canvas.overlay
        .select('.sw-lead')
        .attr('x1', fixed.x)
        .attr('y1', fixed.y)
        .attr('x2', x)
        .attr('y2', y);
    },
    hold(client) {
      const point = canvas.toPlane(client);
      const box = boxAt(canvas, point);
      const container = box instanceof ContainerView && box.direction === sought ? box : undefined;
      return scrollAtEdge(container, point) || panAtEdge(canvas, client);
    },
    end(client) {
      canvas.overlay.select('.sw-lead').remove();
      if (client) drop(canvas.toPlane(client));
      else connecting.giveUp();
    },
  };
}

/** A drag from an anchor draws a new connector, but from an input that has one it takes that along. */
export function dragFromAnchor(
  canvas: CanvasView,
  connecting: Connecting,
  anchor: AnchorRef,
): Drag {
  const held = anchor.direction === 'input' ? connectorsAt(connecting.mapping, anchor) : [];
  if (held.length === 0) return connectingDrag(canvas, connecting, connecting.pendingAt(anchor));
  return connectingDrag(canvas, connecting, lift(held, 'to'), {
    end: anchor.end,
    direction: 'input',
  });
}
