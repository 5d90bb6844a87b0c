import { findLast } from '../../../base/built-ins';
import { overlaps, padBox, type Point } from '../../../base/geometry';
import type { Direction } from '../../../models/mapping/anchor';
import { connectorsAt, finish, giveUp, lift, pendingAt } from '../edits/connect';
import { add } from '../elements';
import type { Pending, Terminal, Workspace } from '../workspace';
import type { BoxView } from './box';
import type { CanvasView } from './canvas';
import { ContainerView, TOP } from './container';
import { edgePush, type Drag } from './drag';

/** How far outside a box a drop still counts. */
const NEAR = 14;

function boxAt({ boxes }: CanvasView, point: Point): BoxView | undefined {
  const within = (margin: number): BoxView | undefined =>
    findLast(boxes, ({ frame }) =>
      overlaps(padBox(frame, margin), { ...point, width: 0, height: 0 }),
    );
  return within(0) ?? within(NEAR);
}

/** Pans while a pointer is held at the canvas's edge, and tells whether it did. */
export function panAtEdge(canvas: CanvasView, client: Point): boolean {
  const { x, y, width, height } = canvas.el.getBoundingClientRect();
  return canvas.zoom.scrollBy(edgePush(client.x, x, width), edgePush(client.y, y, height));
}

/** The drag of a connector's loose end. `origin` is the wired input that it was pulled from. */
export function wiringDrag(
  workspace: Workspace,
  canvas: CanvasView,
  pending: Pending,
  origin?: Terminal,
): Drag {
  const sought: Direction = pending.direction === 'output' ? 'input' : 'output';
  const lead = (): ReturnType<typeof add> => canvas.overlay.select('.sw-lead');
  let edgeSince = 0;
  return {
    start() {
      workspace.set({ pending, notice: undefined, hovered: undefined });
      add(canvas.overlay, 'line', 'sw-lead');
    },
    move(client) {
      const box = canvas.viewOf(pending.end);
      const { x, y } = canvas.toPlane(client);
      lead()
        .attr('x1', box.frame.x + (sought === 'input' ? box.frame.width : 0))
        .attr('y1', box.frame.y + box.heightOf(box.pin(pending.end, pending.direction)))
        .attr('x2', x)
        .attr('y2', y);
    },
    hold(client) {
      const point = canvas.toPlane(client);
      const box = boxAt(canvas, point);
      const tree = box instanceof ContainerView && box.direction === sought ? box : undefined;
      const push = tree ? edgePush(point.y, tree.frame.y + TOP - 10, tree.room + 26) : 0;
      // Only after a moment, or the first and the last row would slip from under a drop.
      edgeSince = push ? edgeSince || performance.now() : 0;
      const scrolled =
        push && performance.now() - edgeSince > 350 && tree!.scrollTo(tree!.scroll + push);
      return scrolled || panAtEdge(canvas, client);
    },
    end(client) {
      lead().remove();
      const point = client && canvas.toPlane(client);
      const box = point && boxAt(canvas, point);
      const found = box?.terminalAt(point!, sought);
      const isSlip = box === canvas.viewOf(pending.end) && !origin;
      if (!found || isSlip) giveUp(workspace);
      else if (found.direction !== sought && origin) finish(workspace, origin, found.end);
      else finish(workspace, pending, found.end);
    },
  };
}

/** A drag from an anchor draws a new connector, but from a wired input it takes that one along. */
export function dragFrom(workspace: Workspace, canvas: CanvasView, terminal: Terminal): Drag {
  const { mapping } = workspace;
  const held = terminal.direction === 'input' ? connectorsAt(mapping, terminal) : [];
  if (held.length === 0) return wiringDrag(workspace, canvas, pendingAt(mapping, terminal));
  return wiringDrag(workspace, canvas, lift(held, 'to'), { end: terminal.end, direction: 'input' });
}
