import { wheelUnitOf } from '../../../gestures/pan-zoom/wheel';
import { isInControl, listen, pointOf, slipOf } from '../../../gestures/presses';
import type { Connector } from '../../../models/mapping/connector';
import type { BoxView } from '../canvas/box';
import type { CanvasView } from '../canvas/canvas';
import { ROW_HEIGHT, type ContainerView } from '../canvas/container';
import { editorOf } from '../elements';
import { opposite } from '../state/anchors';
import { lift, type Connecting } from '../state/connecting';
import type { Edits } from '../state/edits';
import type { Selectable, Selection } from '../state/selection';
import type { Row } from '../tree/rows';
import { bandDrag } from './band';
import { connectingDrag, dragFromAnchor } from './connecting-drag';
import { followDrag, type Drag } from './drag';
import { hitOf, isIn, type Hit } from './hit';
import { Moving } from './moving';

const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;

interface PointerNeeds {
  edits: Edits;
  selection: Selection;
  connecting: Connecting;
  editFormula(): void;
}

const hasModifier = (event: MouseEvent): boolean =>
  event.shiftKey || event.ctrlKey || event.metaKey;

/** Lets a mouse, a pen or a finger work the canvas, until the signal is aborted. */
export function listenToPointers(
  canvas: CanvasView,
  { edits, selection, connecting, editFormula }: PointerNeeds,
  signal: AbortSignal,
): void {
  const moving = new Moving(canvas, edits, selection);
  let wasOnConnector = false;

  /** A connector is thin, so it is found by its distance and not by the event's target. */
  function connectorUnder(event: PointerEvent): Connector | undefined {
    if (isIn(event, '.sw-box, .sw-handle, .sw-menu')) return undefined;
    return canvas.connectorAt(pointOf(event), 1.5 * slipOf(event));
  }

  /** A plain press on what is selected keeps the rest, so that all of it can be dragged. */
  function pick(item: Selectable, event: MouseEvent): void {
    const { items } = selection;
    const isSelected = items.includes(item);
    if (hasModifier(event)) {
      selection.select(isSelected ? items.filter((each) => each !== item) : [...items, item]);
    } else if (!isSelected) selection.select([item]);
  }

  function dragOf(press: PointerEvent, hit: Hit): Drag | undefined {
    const { box, container, row, anchor, handle } = hit;
    const client = pointOf(press);
    if (container && isIn(press, '.sw-thumb')) {
      const track = container.room - container.thumbLength;
      return moving.scrollDrag(container, client, container.overflow / track);
    }
    if (container && press.pointerType === 'touch' && isIn(press, '.sw-tree')) {
      return moving.scrollDrag(container, client, -1);
    }
    // A finger on the bare canvas pans.
    const drawsBand = !box && !handle && press.pointerType !== 'touch';
    if (drawsBand) return bandDrag(canvas, selection, press);
    if (!edits.editable) return undefined;
    if (handle) return connectingDrag(canvas, connecting, lift([canvas.handledConnector!], handle));
    if (anchor) return dragFromAnchor(canvas, connecting, anchor);
    if (container && row) return dragFromAnchor(canvas, connecting, container.anchorOf(row));
    if (!box) return undefined;
    return isIn(press, '.sw-resize')
      ? moving.resizeDrag(box, client)
      : moving.moveDrag(box, client);
  }

  function pointerdown(press: PointerEvent): void {
    if (isInControl(press) || press.button === MIDDLE_BUTTON || isIn(press, '.sw-menu')) return;
    // What was being typed is taken first: that may change what is under the pointer.
    editorOf(canvas.el)?.querySelector<HTMLElement>('input:focus')?.blur();
    const hit = hitOf(press.target);
    const { box, container, row, anchor } = hit;
    const connector = connectorUnder(press);
    wasOnConnector = connector !== undefined;
    if (container && row) {
      container.tree.cursor = row.path;
      selection.selectNode(container.endOf(row));
    } else if (connector) pick(connector, press);
    else if (box && !container && !anchor) pick(box.model, press);

    if (press.button !== MAIN_BUTTON || press.isPrimary === false) return;
    const drag = dragOf(press, hit);
    if (drag) followDrag(press, drag);
  }

  /** While a connector is pending, a click anywhere on a box finishes it at the nearest anchor. */
  function finishOn(box: BoxView, event: MouseEvent): void {
    const { pending } = connecting;
    if (!pending) return;
    const sought = opposite(pending.direction);
    const found = box.anchorAt(canvas.toPlane(pointOf(event)), sought);
    if (found?.direction === sought) connecting.choose(found);
  }

  /** Not at the press, since the other tree must hold still for a drag that starts here. */
  function clickRow(container: ContainerView, row: Row, event: MouseEvent): void {
    const end = container.endOf(row);
    canvas.navigation.showPartners(end);
    if (isIn(event, '.sw-fold')) canvas.navigation.toggleFold(end);
    else if (isIn(event, '.sw-chip')) editFormula();
  }

  function click(event: MouseEvent): void {
    if (isInControl(event) || isIn(event, '.sw-handle, .sw-menu')) return;
    const { box, container, row, anchor } = hitOf(event.target);
    if (row) container?.focus();
    else if (!box) canvas.el.focus({ preventScroll: true });

    if (row && isIn(event, '.sw-twisty')) container?.toggle(row);
    else if (anchor) connecting.choose(anchor);
    else if (container && row && !connecting.pending) clickRow(container, row, event);
    else if (box) finishOn(box, event);
    else if (!wasOnConnector && !hasModifier(event)) {
      connecting.giveUp();
      selection.select([]);
    }
  }

  function dblclick(event: MouseEvent): void {
    const { container, row, anchor } = hitOf(event.target);
    if (row && !anchor && !isIn(event, '.sw-twisty, .sw-chip')) container?.toggle(row);
  }

  function pointermove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons) return;
    const { container, row } = hitOf(event.target);
    selection.hover(container && row ? container.endOf(row) : connectorUnder(event));
  }

  function pointerleave({ target }: PointerEvent): void {
    if (target === canvas.el) selection.hover(undefined);
  }

  function wheel(event: WheelEvent): void {
    const { container } = hitOf(event.target);
    if (!container || hasModifier(event)) return;
    const pixels = event.deltaY * wheelUnitOf(event, ROW_HEIGHT, container.room);
    const moved = container.scrollTo(container.scroll + pixels / canvas.zoom.transform().k);
    if (moved) event.preventDefault();
  }

  listen(
    canvas.el,
    { signal, passive: false, capture: true },
    { pointerdown, click, dblclick, pointermove, pointerleave, wheel },
  );
}
