import { boxAround, overlaps, type Box } from '../../../base/geometry';
import { pointOf } from '../../../gestures/presses';
import type { CanvasView } from '../canvas/canvas';
import { cornersOf, crosses, isInSight } from '../canvas/route';
import { add, setAttributes } from '../elements';
import type { Selectable, Selection } from '../state/selection';
import { panAtEdge, type Drag } from './drag';

function touchedBy(band: Box, canvas: CanvasView): Selectable[] {
  const boxes = canvas.operatorBoxes.filter(({ frame }) => overlaps(frame, band));
  const connectors = canvas.connectors
    .filter((drawn) => isInSight(drawn) && crosses(cornersOf(drawn), band))
    .map(({ connector }) => connector);
  return [...boxes.map(({ model }) => model), ...new Set(connectors)];
}

/** Shift adds to what was selected, and Alt takes from it. */
function combine(press: PointerEvent, before: Selectable[], touched: Selectable[]): Selectable[] {
  if (!press.altKey) return press.shiftKey ? [...new Set([...before, ...touched])] : touched;
  const taken = new Set(touched);
  return before.filter((item) => !taken.has(item));
}

/**
 * The drag on the bare canvas that selects operators and connectors. The canvas knows where they
 * are, so it has no use for `dragSelect`, most of which is there to measure shapes.
 */
export function bandDrag(canvas: CanvasView, selection: Selection, press: PointerEvent): Drag {
  const corner = canvas.toPlane(pointOf(press));
  const before = selection.items;
  let band: Element;
  return {
    start() {
      band = add(canvas.overlay, 'rect', 'sw-band').node()!;
    },
    move(client) {
      const area = boxAround([corner, canvas.toPlane(client)]);
      setAttributes(band, { ...area });
      selection.select(combine(press, before, touchedBy(area, canvas)));
    },
    hold: (client) => panAtEdge(canvas, client),
    end(client) {
      band.remove();
      if (!client) selection.select(before);
    },
  };
}
