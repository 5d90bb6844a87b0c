import type { Point } from '../../../base/geometry';
import type { Workspace } from '../workspace';
import type { BoxView } from './box';
import type { CanvasView } from './canvas';
import { ContainerView } from './container';
import type { Drag } from './drag';
import { SMALLEST } from './layout';
import { panAtEdge } from './wiring';

/** How near a connector an operator must be dropped to go into it, in pixels. */
export const DROP_REACH = 12;

/** The boxes that move with this one: all that are selected, if it is. */
export function movingWith({ selection }: Workspace, canvas: CanvasView, box: BoxView): BoxView[] {
  const selected = new Set<unknown>(selection);
  return selected.has(box.operator)
    ? canvas.boxes.filter(({ operator }) => selected.has(operator))
    : [box];
}

/** Moves boxes. An operator with no connectors that is dropped on one is put into it. */
export function movingDrag(
  workspace: Workspace,
  canvas: CanvasView,
  boxes: BoxView[],
  press: Point,
): Drag {
  const { mapping } = workspace;
  const grip = canvas.toPlane(press);
  const starts = boxes.map(({ frame }) => ({ ...frame }));
  const [box] = boxes as [BoxView];
  const isLoose =
    boxes.length === 1 &&
    !(box instanceof ContainerView) &&
    !canvas.wires.some(({ from, to }) => from.box === box || to.box === box);
  const lift = (lifted: boolean): void => {
    for (const { el } of boxes) el.classList.toggle('sw-moving', lifted);
  };
  return {
    start: () => lift(true),
    move(client) {
      const point = canvas.toPlane(client);
      boxes.forEach((each, at) => {
        each.frame.x = starts[at]!.x + point.x - grip.x;
        each.frame.y = starts[at]!.y + point.y - grip.y;
      });
      if (isLoose) workspace.set({ hovered: canvas.connectorAt(client, DROP_REACH) });
      canvas.follow(boxes);
    },
    hold: (client) => panAtEdge(canvas, client),
    end(client) {
      lift(false);
      workspace.set({ hovered: undefined });
      if (!client) return canvas.refresh();
      const connector = isLoose && canvas.connectorAt(client, DROP_REACH);
      workspace.attempt(() => {
        canvas.arrangement.fix(boxes);
        if (connector) mapping.splice(connector, box.operator);
      });
    },
  };
}

export function resize({ frame }: BoxView, width: number, height: number): void {
  frame.width = Math.round(Math.max(SMALLEST.width, width));
  frame.height = Math.round(Math.max(SMALLEST.height, height));
}

export function keepSize(
  workspace: Workspace,
  canvas: CanvasView,
  box: BoxView,
  merge?: unknown,
): void {
  workspace.attempt(() => {
    canvas.arrangement.fix();
    box.operator.set({ height: box.frame.height });
  }, merge);
}

export function resizingDrag(
  workspace: Workspace,
  canvas: CanvasView,
  box: BoxView,
  press: Point,
): Drag {
  const [grip, start] = [canvas.toPlane(press), { ...box.frame }];
  return {
    move(client) {
      const { x, y } = canvas.toPlane(client);
      resize(box, start.width + x - grip.x, start.height + y - grip.y);
      canvas.draw();
    },
    end: (client) => (client ? keepSize(workspace, canvas, box) : canvas.refresh()),
  };
}

/** Scrolls a tree by `rate` for each unit that the pointer moves. */
export function scrollingDrag(
  canvas: CanvasView,
  box: ContainerView,
  press: Point,
  rate: number,
): Drag {
  const [grip, start] = [canvas.toPlane(press), box.scroll];
  return { move: (client) => box.scrollTo(start + (canvas.toPlane(client).y - grip.y) * rate) };
}
