// The canvas is a plane that pans and zooms. It keeps a `BoxView` for each container and each
// operator that is not folded, and draws the connectors between them. `refresh` reads the mapping again, `draw`
// shows what is in view with its marks, and `follow` does the least that a drag needs.

import { select } from 'd3-selection';
import { boxMatrix } from '../../../base/css-box';
import { invert, overlaps, padBox, transformPoint } from '../../../base/geometry';
import type { Box, Matrix, Point } from '../../../base/geometry';
import { View } from '../../../base/view';
import type { End } from '../../../engine/saved/saved';
import { panZoom, type PanZoom } from '../../../gestures/pan-zoom/pan-zoom';
import { Connector } from '../../../models/mapping/connector';
import { Container } from '../../../models/mapping/container';
import type { Operator } from '../../../models/mapping/operator';
import { add, editorOf, type Drawn } from '../elements';
import type { Side } from '../state/anchors';
import type { Edits } from '../state/edits';
import type { Folds } from '../state/folds';
import type { Selection } from '../state/selection';
import { Arrangement } from './arrangement';
import { attachConnectors } from './attach';
import type { BoxView } from './box';
import { ConnectorsView } from './connectors';
import { ContainerView } from './container';
import type { Marks } from './marks';
import { Navigation } from './navigation';
import { OperatorView } from './operator';
import { routeOf, type DrawnConnector, type Route } from './route';

/** Past this many, boxes are drawn only if in view. */
const FEW = 60;
/** What lies this near the view is drawn too. */
const OVERSCAN = 48;
const MIDDLE_BUTTON = 1;

interface CanvasNeeds {
  edits: Edits;
  selection: Selection;
  marks: Marks;
  folds: Folds;
  boxFor(model: Operator): BoxView;
  label: string;
}

/** A mouse's main button draws a band, and a finger on a box moves that. */
function beginsPan({ pointerType, button, target }: PointerEvent): boolean {
  if (pointerType !== 'touch') return button === MIDDLE_BUTTON;
  return !(target as Element).closest('.sw-box, .sw-handle');
}

/** It triggers `zoom`, with the scale. */
export class CanvasView extends View {
  readonly svg = add<SVGSVGElement>(select(this.el), 'svg').attr('role', 'none');
  readonly plane = add<SVGGElement>(this.svg, 'g');
  /** Above all else: what a drag shows, and the selected connector's handles. */
  readonly overlay: Drawn<SVGGElement>;
  readonly zoom: PanZoom;
  readonly arrangement: Arrangement;
  readonly navigation: Navigation;
  /** In the order of Tab: sources, operators, the target. */
  boxes: BoxView[] = [];
  connectors: DrawnConnector[] = [];
  size = { width: 0, height: 0 };
  private readonly connectorLayer: ConnectorsView;
  private readonly boxLayer: SVGGElement;
  private boxesById = new Map<string, BoxView>();
  /** The matrix from the window to the element, which stands while the element's bounds do. */
  private fromClient: { bounds: string; matrix: Matrix } | undefined;

  constructor(private readonly needs: CanvasNeeds) {
    super({ className: 'sw-board', attributes: { role: 'group', 'aria-label': needs.label } });
    const { edits, selection, marks } = needs;
    this.connectorLayer = new ConnectorsView(marks);
    this.plane.append(() => this.connectorLayer.el);
    this.boxLayer = add<SVGGElement>(this.plane, 'g').node()!;
    this.plane.append(() => this.connectorLayer.passages);
    this.overlay = add(this.plane, 'g');
    this.arrangement = new Arrangement(edits, needs.folds, this);
    this.navigation = new Navigation(this, needs);
    this.zoom = panZoom({
      surface: this.el,
      wheel: 'pan',
      scaleExtent: [0.2, 2.5],
      followFocus: false,
      content: () => this.arrangement.bounds(),
      filter: beginsPan,
      onChange: ({ x, y, k }) => {
        this.arrangement.isFitting = false;
        this.plane.attr('transform', `translate(${x},${y}) scale(${k})`);
        this.draw();
        this.trigger('zoom', k);
      },
    });
    this.listenTo(edits, 'redraw', this.refresh);
    this.listenTo(marks, 'change', this.draw);
    this.listenTo(selection, 'goTo', (end: End) => this.navigation.goTo(end));
  }

  get operatorBoxes(): BoxView[] {
    return this.boxes.filter((box) => box instanceof OperatorView);
  }

  /** The connector whose ends can be dragged: the selected one, if it is all that is selected. */
  get handledConnector(): Connector | undefined {
    const { edits, selection } = this.needs;
    return edits.editable ? selection.soleConnector : undefined;
  }

  /** The box of the container or operator with this id. A folded operator has none. */
  boxOf(id: string): BoxView | undefined {
    return this.boxesById.get(id);
  }

  /** The canvas's point under a point of the window. */
  toPlane(client: Point): Point {
    const { left, top, width, height } = this.el.getBoundingClientRect();
    const bounds = [left, top, width, height].join();
    if (this.fromClient?.bounds !== bounds) {
      this.fromClient = { bounds, matrix: invert(boxMatrix(this.el)) };
    }
    const { x, y } = transformPoint(client, this.fromClient.matrix);
    const view = this.zoom.transform();
    return { x: (x - view.x) / view.k, y: (y - view.y) / view.k };
  }

  /** The connector that passes within `reach` pixels of a point of the window. */
  connectorAt(client: Point, reach: number): Connector | undefined {
    return this.connectorLayer.nearest(this.toPlane(client), reach / this.zoom.transform().k);
  }

  routeOf(connector: Connector | undefined): Route | undefined {
    const drawn = connector && this.connectors.find((each) => each.connector === connector);
    return drawn && routeOf(drawn);
  }

  /** Follows the size of its element. */
  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.el;
    if (this.boxes.length > 0 && width === this.size.width && height === this.size.height) return;
    this.size = { width, height };
    this.refresh();
    if (!this.arrangement.isFitting) this.zoom.set();
  }

  refresh(): void {
    const hadFocus = this.el.matches(':focus-within');
    this.needs.folds.regroup();
    this.matchBoxesToModels();
    this.needs.marks.relight();
    this.reroute(this.boxes);
    this.arrangement.update();
    this.draw();
    if (hadFocus) this.refocus();
  }

  /** Takes the focus back after the element that had it has gone. */
  refocus(): void {
    if (editorOf(this.el)?.matches(':focus-within')) return;
    const { node } = this.needs.selection;
    const box = node && this.boxesById.get(node.operator);
    if (box) box.focus();
    else this.el.focus({ preventScroll: true });
  }

  draw(): void {
    const view = this.seen();
    const isPointing = this.needs.selection.get('hovered') instanceof Connector;
    this.drawBoxes(view);
    this.connectorLayer.draw(this.connectors, this.shownBoxes(), view);
    this.drawHandles();
    select(this.el).classed('sw-pointing', isPointing).classed('sw-dimming', this.needs.marks.dims);
  }

  /** Draws what changes when boxes have moved, and no more. */
  follow(moved: BoxView[]): void {
    for (const box of moved) box.place();
    this.connectorLayer.follow(this.shownBoxes(), this.seen());
    if (this.handledConnector) this.drawHandles();
  }

  override remove(): this {
    this.zoom.remove();
    for (const box of this.boxes) box.remove();
    return super.remove();
  }

  private matchBoxesToModels(): void {
    const { mapping } = this.needs.edits;
    const isShown = (model: Operator): boolean =>
      !(model instanceof Container) && !this.needs.folds.hides(model.id);
    const operators = mapping.operators.filter(isShown);
    const before = this.boxesById;
    this.boxes = [...mapping.sources, ...operators, mapping.target].map((model) => {
      const known = before.get(model.id);
      return known?.model === model ? known : this.makeBox(model);
    });
    this.boxesById = new Map(this.boxes.map((box) => [box.model.id, box]));
    for (const [id, box] of before) {
      if (this.boxesById.get(id) === box) continue;
      this.stopListening(box);
      box.remove();
    }
  }

  private makeBox(model: Operator): BoxView {
    const box = this.needs.boxFor(model);
    if (!(box instanceof ContainerView)) return box;
    this.listenTo(box, 'scroll', this.draw);
    this.listenTo(box, 'rows', () => {
      this.reroute([box]);
      this.draw();
    });
    return box;
  }

  private reroute(changed: BoxView[]): void {
    for (const box of changed) box.refresh();
    const { edits, folds } = this.needs;
    this.connectors = attachConnectors(edits.mapping, folds, (id) => this.boxOf(id)!);
  }

  private drawBoxes(view: Box): void {
    const { boxes, boxLayer } = this;
    const holdingFocus = this.el.querySelector(':focus')?.closest('.sw-box');
    const focusedAt = boxes.findIndex(({ el }) => el === holdingFocus);
    let previous: Element | undefined;
    for (const [at, box] of boxes.entries()) {
      // The neighbours of the focus stay, so that Tab reaches every box.
      const isNearFocus = Math.abs(at - focusedAt) <= 1;
      const isAlwaysDrawn = boxes.length <= FEW || box instanceof ContainerView || isNearFocus;
      if (!isAlwaysDrawn && !overlaps(box.frame, view)) {
        box.el.remove();
        continue;
      }
      // One that is there already is not moved, which would take the focus from it.
      if (!box.el.parentNode) {
        boxLayer.insertBefore(box.el, previous ? previous.nextSibling : boxLayer.firstChild);
      }
      box.draw(this.needs.marks, view);
      previous = box.el;
    }
  }

  private drawHandles(): void {
    const route = this.routeOf(this.handledConnector);
    const sides: Side[] = route ? ['from', 'to'] : [];
    this.overlay
      .selectChildren('.sw-handle')
      .data(sides)
      .join('circle')
      .classed('sw-handle', true)
      .attr('r', 7)
      .attr('cx', (side) => (side === 'from' ? route!.x1 : route!.x2))
      .attr('cy', (side) => (side === 'from' ? route!.y1 : route!.y2));
  }

  private shownBoxes(): BoxView[] {
    return this.boxes.filter(({ el }) => el.parentNode);
  }

  /** The part of the plane in view. It reads no layout. */
  private seen(): Box {
    const { x, y, k } = this.zoom.transform();
    const { width, height } = this.size;
    return padBox({ x: -x / k, y: -y / k, width: width / k, height: height / k }, OVERSCAN);
  }
}
