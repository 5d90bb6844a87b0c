import { overlaps, type Box } from '../../../base/geometry';
import { dragSelect } from '../../../gestures/drag-select/drag-select';
import { isInControl, listen, pointOf, slipOf } from '../../../gestures/presses';
import type { Connector } from '../../../models/mapping/connector';
import { choose, giveUp, lift } from '../edits/connect';
import type { Selectable, Workspace } from '../workspace';
import type { CanvasView } from './canvas';
import { ContainerView, ROW } from './container';
import { followDrag, type Drag } from './drag';
import { hitOf, type Hit } from './hit';
import { movingDrag, movingWith, resizingDrag, scrollingDrag } from './moving';
import { crosses, routeOf } from './route';
import { dragFrom, wiringDrag } from './wiring';

function inBand({ boxes, wires }: CanvasView, band: Box): Selectable[] {
  const operators = boxes.filter(
    (box) => !(box instanceof ContainerView) && overlaps(box.frame, band),
  );
  return [
    ...operators.map(({ operator }) => operator),
    ...wires.filter((wire) => crosses(routeOf(wire), band)).map(({ connector }) => connector),
  ];
}

/** Lets a mouse, a pen or a finger work the canvas, until the signal is aborted. */
export function listenToPointers(
  workspace: Workspace,
  canvas: CanvasView,
  signal: AbortSignal,
): void {
  const adds = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;
  const isIn = ({ target }: Event, selector: string): boolean =>
    !!(target as Element).closest(selector);

  /** A connector is thin, so it is found by its distance and not by the event's target. */
  const connectorAt = (event: MouseEvent): Connector | undefined =>
    isIn(event, '.sw-box, .sw-handle, .sw-menu')
      ? undefined
      : canvas.connectorAt(pointOf(event), 1.5 * slipOf(event as PointerEvent));

  function pick(item: Selectable, event: MouseEvent): void {
    const { selection } = workspace;
    if (!adds(event)) return selection.includes(item) ? undefined : workspace.select([item]);
    const others = selection.filter((each) => each !== item);
    workspace.select(others.length < selection.length ? others : [...selection, item]);
  }

  function dragOf(event: PointerEvent, { box, tree, row, socket, handle }: Hit): Drag | undefined {
    const press = pointOf(event);
    if (tree && isIn(event, '.sw-thumb')) {
      const track = tree.room - Number((event.target as Element).getAttribute('height'));
      return scrollingDrag(canvas, tree, press, (tree.fullHeight - tree.frame.height) / track);
    }
    if (tree && event.pointerType === 'touch' && isIn(event, '.sw-tree')) {
      return scrollingDrag(canvas, tree, press, -1);
    }
    if (!workspace.editable) return undefined;
    if (handle) return wiringDrag(workspace, canvas, lift([workspace.connector!], handle));
    if (socket || row) return dragFrom(workspace, canvas, socket ?? tree!.terminalOf(row!));
    if (box && isIn(event, '.sw-resize')) return resizingDrag(workspace, canvas, box, press);
    return box && movingDrag(workspace, canvas, movingWith(workspace, canvas, box), press);
  }

  function selectAt(event: MouseEvent, { box, tree, row, socket }: Hit): void {
    const connector = connectorAt(event);
    if (tree && row) {
      tree.cursor = row.path;
      workspace.select([], tree.endOf(row));
    } else if (connector) pick(connector, event);
    else if (box && !tree && !socket) pick(box.operator, event);
  }

  let wasOnConnector = false;
  listen(
    canvas.el,
    { signal, passive: false, capture: true },
    {
      pointerdown(event) {
        if (isInControl(event) || event.button === 1 || isIn(event, '.sw-menu')) return;
        // What was being typed is taken first: that may change what is under the pointer.
        workspace.root.querySelector<HTMLElement>('input:focus')?.blur();
        const hit = hitOf(event.target);
        wasOnConnector = !!connectorAt(event);
        selectAt(event, hit);
        const drag = event.button === 0 && event.isPrimary !== false && dragOf(event, hit);
        if (drag) followDrag(workspace.root, event, drag);
      },
      click(event) {
        const { box, tree, row, socket } = hitOf(event.target);
        const pending = workspace.get('pending');
        if (isInControl(event) || isIn(event, '.sw-handle, .sw-menu')) return;
        if (row) tree!.focus();
        else if (!box) canvas.el.focus({ preventScroll: true });
        if (row && isIn(event, '.sw-twisty') && row.open !== undefined) tree!.toggle(row);
        else if (socket) choose(workspace, socket);
        else if (box && pending) {
          const sought = pending.direction === 'input' ? 'output' : 'input';
          const found = box.terminalAt(canvas.toPlane(pointOf(event)), sought);
          if (found?.direction === sought) choose(workspace, found);
        } else if (!box && !wasOnConnector && !adds(event)) {
          giveUp(workspace);
          workspace.select([]);
        }
      },
      dblclick(event) {
        const { tree, row, socket } = hitOf(event.target);
        if (row && !socket && !isIn(event, '.sw-twisty')) tree!.toggle(row);
      },
      pointermove(event) {
        if (event.pointerType === 'touch' || event.buttons) return;
        const { tree, row } = hitOf(event.target);
        workspace.set({ hovered: row ? tree!.endOf(row) : connectorAt(event) });
      },
      pointerleave: ({ target }) => target === canvas.el && workspace.set({ hovered: undefined }),
      wheel(event) {
        const { tree } = hitOf(event.target);
        if (!tree || event.ctrlKey || event.metaKey || event.shiftKey) return;
        const distance = event.deltaY * ([1, ROW, tree.room][event.deltaMode] ?? 1);
        if (tree.scrollTo(tree.scroll + distance / canvas.zoom.transform().k))
          event.preventDefault();
      },
    },
  );

  const band = dragSelect<Selectable>({
    svg: canvas.svg.node()!,
    referenceElement: canvas.plane.node(),
    threshold: 4,
    filter: (event) =>
      !event.button && event.pointerType !== 'touch' && !isIn(event, '.sw-box, .sw-handle'),
    selector: ({ dragAreaInReferenceCoordinate }) => inBand(canvas, dragAreaInReferenceCoordinate),
    selection: () => workspace.selection,
    autoScroll: canvas.zoom.scrollBy,
    onSelectionChange: ({ selectedElements }) => workspace.select([...selectedElements]),
    onSelectionEnd: ({ selectedElements }) => workspace.select([...selectedElements]),
  });
  signal.addEventListener('abort', band.cancel);
}
