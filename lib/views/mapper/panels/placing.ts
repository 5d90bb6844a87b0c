import { centreOf, overlaps, type Box, type Point } from '../../../base/geometry';
import type { Connector } from '../../../models/mapping/connector';
import type { Operator } from '../../../models/mapping/operator';
import type { CanvasView } from '../canvas/canvas';
import { freePlace } from '../canvas/layout';
import { OPERATOR_WIDTH } from '../canvas/operator';
import { add, setAttributes } from '../elements';
import type { Drag } from '../input/drag';
import { DROP_REACH } from '../input/moving';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';

/** The usual size of a new operator. */
const SIZE = { width: OPERATOR_WIDTH, height: 94 };

function frameAround({ x, y }: Point): Box {
  return { x: Math.round(x - SIZE.width / 2), y: Math.round(y - SIZE.height / 2), ...SIZE };
}

function isOver(element: Element, client: Point): boolean {
  return overlaps(element.getBoundingClientRect(), { ...client, width: 0, height: 0 });
}

/** What an operator is taken from. */
interface Palette {
  el: Element;
  /** Called as an operator is about to be added. */
  makeWay(): void;
}

/** Puts new operators on the canvas. */
export class Placing {
  constructor(
    private readonly canvas: CanvasView,
    private readonly edits: Edits,
    private readonly selection: Selection,
  ) {}

  /** Into the selected connector, or else in the middle of the view. */
  insert(type: string, palette: Palette): void {
    const { canvas } = this;
    const connector = this.selection.soleConnector;
    const route = canvas.routeOf(connector);
    const view = canvas.zoom.visibleBox();
    const centre = route
      ? { x: (route.x1 + route.x2) / 2, y: (route.y1 + route.y2) / 2 }
      : centreOf(view);
    const place = freePlace(frameAround(centre), canvas.boxes, view);
    this.add(type, palette, { place, connector });
  }

  /** The drag of an operator out of the palette, with a ghost of its box. */
  drag(type: string, palette: Palette): Drag {
    const { canvas, selection } = this;
    const frameAt = (client: Point): Box => frameAround(canvas.toPlane(client));
    let ghost: Element;
    return {
      start() {
        ghost = add(canvas.overlay, 'rect', 'sw-ghost').attr('rx', 8).node()!;
      },
      move(client) {
        setAttributes(ghost, { ...frameAt(client) });
        selection.hover(canvas.connectorAt(client, DROP_REACH));
      },
      end: (client) => {
        ghost.remove();
        selection.hover(undefined);
        if (!client || !isOver(canvas.el, client) || isOver(palette.el, client)) return;
        const connector = canvas.connectorAt(client, DROP_REACH);
        this.add(type, palette, { place: frameAt(client), connector });
      },
    };
  }

  /** With no place, the layout makes room for it. */
  private add(
    type: string,
    palette: Palette,
    where: { place?: Point; connector?: Connector },
  ): void {
    const { place, connector } = where;
    const { mapping } = this.edits;
    const addOperator = (): Operator => {
      if (place) this.canvas.arrangement.fix();
      const operator = mapping.addOperator(type, { x: place?.x, y: place?.y });
      return connector ? mapping.splice(connector, operator) : operator;
    };
    palette.makeWay();
    this.edits.attempt(addOperator, {
      onDone: ({ id }) => this.selection.goTo({ operator: id, port: 0 }),
    });
  }
}
