import { overlaps, type Box } from '../../../base/geometry';
import { dragSelect } from '../../../gestures/drag-select/drag-select';
import { CLICK_SLIP } from '../../../gestures/presses';
import type { CanvasView } from '../canvas/canvas';
import { crosses, routeOf } from '../canvas/route';
import type { Selectable, Selection } from '../state/selection';
import { isIn } from './hit';

function touchedBy(band: Box, canvas: CanvasView): Selectable[] {
  const boxes = canvas.operatorBoxes.filter(({ frame }) => overlaps(frame, band));
  const connectors = canvas.connectors.filter((drawn) => crosses(routeOf(drawn), band));
  return [...boxes.map(({ model }) => model), ...connectors.map(({ connector }) => connector)];
}

/** Lets a drag on the bare canvas select operators and connectors, until the signal is aborted. */
export function listenToBand(canvas: CanvasView, selection: Selection, signal: AbortSignal): void {
  const band = dragSelect<Selectable>({
    svg: canvas.svg.node()!,
    referenceElement: canvas.plane.node(),
    threshold: CLICK_SLIP,
    filter: (press) =>
      press.button === 0 && press.pointerType !== 'touch' && !isIn(press, '.sw-box, .sw-handle'),
    selector: ({ dragAreaInReferenceCoordinate: area }) => touchedBy(area, canvas),
    selection: () => selection.items,
    autoScroll: canvas.zoom.scrollBy,
    onSelectionChange: ({ selectedElements }) => selection.select([...selectedElements]),
    onSelectionEnd: ({ selectedElements }) => selection.select([...selectedElements]),
  });
  signal.addEventListener('abort', band.cancel);
}
