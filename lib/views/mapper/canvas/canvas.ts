import { boxMatrix } from '../../../base/css-box';
import { invert, overlaps, padBox, transformPoint } from '../../../base/geometry';
import type { Box, Matrix, Point } from '../../../base/geometry';
import type { End } from '../../../engine/saved/saved';
import { panZoom, type PanZoom } from '../../../gestures/pan-zoom/pan-zoom';
import { Connector } from '../../../models/mapping/connector';
import { Container } from '../../../models/mapping/container';
import type { Operator } from '../../../models/mapping/operator';
import { add, type Drawn } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';
import { Arrangement } from './arrangement';
import type { BoxView } from './box';
import { ContainerView } from './container';
import { Marks } from './marks';
import { OperatorView } from './operator';
import { routeOf, type Route, type Wire } from './route';
import { WiresView } from './wires';

/** Past this many, boxes are drawn only if in view. */
const FEW = 60;

/** The plane of boxes and connectors, which pans and zooms. It triggers `zoom`. */
export class CanvasView extends Panel {
  readonly svg: Drawn<SVGSVGElement>;
  readonly plane: Drawn<SVGGElement>;
  /** Above all else: what a drag shows, and the selected connector's handles. */
  readonly overlay: Drawn<SVGGElement>;
  readonly zoom: PanZoom;
  /** In the order of Tab: sources, operators, the target. */
  boxes: BoxView[] = [];
  wires: Wire[] = [];
  size = { width: 0, height: 0 };
  readonly arrangement: Arrangement;
  private readonly wireLayer: WiresView;
  private readonly boxLayer: Drawn<SVGGElement>;
  private views = new Map<string, BoxView>();
  private marks: Marks;
  /** The matrix from the window to the element, and the element's bounds when it was worked out. */
  private fromClient: [bounds: string, matrix: Matrix] | undefined;

  constructor(workspace: Workspace) {
    super(workspace, 'sw-board');
    this.drawn.attr('role', 'group').attr('aria-label', workspace.say('canvas'));
    this.svg = add<SVGSVGElement>(this.drawn, 'svg').attr('role', 'none');
    this.plane = add(this.svg, 'g');
    this.wireLayer = new WiresView(workspace);
    this.plane.append(() => this.wireLayer.el);
    this.boxLayer = add(this.plane, 'g');
    this.overlay = add(this.plane, 'g');
    this.marks = new Marks(workspace);
    this.arrangement = new Arrangement(workspace, this);
    this.zoom = panZoom({
      surface: this.el,
      wheel: 'pan',
      scaleExtent: [0.2, 2.5],
      followFocus: false,
      content: () => this.arrangement.bounds(),
      // A mouse's main button draws a band, and a finger on a box moves that.
      filter: ({ pointerType, button, target }) =>
        pointerType === 'touch'
          ? !(target as Element).closest('.sw-box, .sw-handle')
          : button === 1,
      onChange: ({ x, y, k }) => {
        this.arrangement.fitting = false;
        this.plane.attr('transform', `translate(${x},${y}) scale(${k})`);
        this.draw();
        this.trigger('zoom', k);
      },
    });
    this.listenTo(workspace, 'edited', () => this.refresh());
    this.listenTo(workspace, 'change', () => {
      this.marks = new Marks(workspace);
      this.draw();
    });
  }

  viewOf({ operator }: Pick<End, 'operator'>): BoxView {
    return this.views.get(operator)!;
  }

  /** The canvas's point under a point of the window. */
  toPlane(client: Point): Point {
    const { left, top, width, height } = this.el.getBoundingClientRect();
    const bounds = [left, top, width, height].join();
    if (this.fromClient?.[0] !== bounds) this.fromClient = [bounds, invert(boxMatrix(this.el))];
    const { x, y } = transformPoint(client, this.fromClient[1]);
    const view = this.zoom.transform();
    return { x: (x - view.x) / view.k, y: (y - view.y) / view.k };
  }

  /** The connector that passes within `reach` pixels of a point of the window. */
  connectorAt(client: Point, reach = 6): Connector | undefined {
    return this.wireLayer.nearest(this.toPlane(client), reach / this.zoom.transform().k);
  }

  /** Where the selected connector runs, if it is all that is selected. */
  selectedRoute(): Route | undefined {
    const { connector } = this.workspace;
    const wire = connector && this.wires.find((each) => each.connector === connector);
    return wire && routeOf(wire);
  }

  /** Follows the size of its element. */
  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.el;
    if (this.boxes.length > 0 && width === this.size.width && height === this.size.height) return;
    this.size = { width, height };
    this.refresh();
    if (!this.arrangement.fitting) this.zoom.set();
  }

  /** Reads the mapping again. */
  refresh(): void {
    const { mapping } = this.workspace;
    const operators = mapping.operators.filter((operator) => !(operator instanceof Container));
    const before = this.views;
    const hadFocus = this.el.matches(':focus-within');
    this.boxes = [...mapping.sources, ...operators, mapping.target].map((operator) => {
      const known = before.get(operator.id);
      return known?.operator === operator ? known : this.makeView(operator);
    });
    this.views = new Map(this.boxes.map((box) => [box.operator.id, box]));
    for (const [id, box] of before)
      if (this.views.get(id) !== box) this.stopListening(box.remove());
    this.marks = new Marks(this.workspace);
    this.reroute(this.boxes);
    this.arrangement.update();
    this.draw();
    if (hadFocus) this.refocus();
  }

  /** Takes the focus back after the element that had it has gone. */
  refocus(): void {
    const { root, attributes } = this.workspace;
    const box = attributes.node && this.viewOf(attributes.node);
    if (root.matches(':focus-within')) return;
    if (box) box.focus();
    else this.el.focus({ preventScroll: true });
  }

  /** Selects a node or an operator, and brings it into view. */
  goTo(end: End): void {
    const box = this.viewOf(end);
    if (box instanceof ContainerView && 'path' in end) {
      box.uncover(end.path);
      this.workspace.select([], end);
      this.zoom.reveal(box.current ? box.show(box.current) : box.frame);
      box.focus();
    } else {
      this.workspace.select([box.operator]);
      this.zoom.reveal(box.frame);
      box.focus();
    }
  }

  draw(): void {
    const view = this.seen();
    const holder = this.el.querySelector(':focus')?.closest('.sw-box');
    const focused = this.boxes.findIndex(({ el }) => el === holder);
    // The neighbours of the focus stay, so that Tab reaches every box.
    const isNeeded = (box: BoxView, at: number): boolean =>
      this.boxes.length <= FEW ||
      box instanceof ContainerView ||
      Math.abs(at - focused) < 2 ||
      overlaps(box.frame, view);
    const layer = this.boxLayer.node()!;
    let before: Element | undefined;
    this.boxes.forEach((box, at) => {
      if (!isNeeded(box, at)) return box.el.remove();
      if (!box.el.parentNode)
        layer.insertBefore(box.el, before ? before.nextSibling : layer.firstChild);
      box.draw(this.marks, view);
      before = box.el;
    });
    this.wireLayer.draw(this.wires, this.marks, this.operatorFrames(), view);
    this.drawHandles();
    this.drawn.classed('sw-pointing', this.workspace.get('hovered') instanceof Connector);
  }

  /** Draws what changes when boxes have moved, and no more. */
  follow(moved: BoxView[]): void {
    for (const box of moved) box.place();
    this.wireLayer.follow(this.operatorFrames(), this.seen());
    if (this.workspace.connector) this.drawHandles();
  }

  override remove(): this {
    this.zoom.remove();
    for (const box of this.boxes) box.remove();
    return super.remove();
  }

  private operatorFrames(): Box[] {
    return this.boxes
      .filter((box) => box instanceof OperatorView && box.el.parentNode)
      .map(({ frame }) => frame);
  }

  private drawHandles(): void {
    const route = this.workspace.editable ? this.selectedRoute() : undefined;
    this.overlay
      .selectChildren('.sw-handle')
      .data(route ? ['from', 'to'] : [])
      .join('circle')
      .attr('class', 'sw-handle')
      .attr('r', 7)
      .attr('cx', (_, at) => route![at ? 'x2' : 'x1'])
      .attr('cy', (_, at) => route![at ? 'y2' : 'y1']);
  }

  private makeView(operator: Operator): BoxView {
    if (!(operator instanceof Container)) return new OperatorView(this.workspace, operator);
    const view = new ContainerView(this.workspace, operator);
    this.listenTo(view, 'scroll', () => this.draw());
    this.listenTo(view, 'rows', () => {
      this.reroute([view]);
      this.draw();
    });
    return view;
  }

  private reroute(changed: BoxView[]): void {
    for (const box of changed) box.refresh();
    this.wires = this.workspace.mapping.connectors.models.map((connector) => {
      const { from, to } = connector;
      return {
        connector,
        from: this.viewOf(from).attach(from, 'output'),
        to: this.viewOf(to).attach(to, 'input'),
      };
    });
  }

  /** The part of the plane in view. It reads no layout. */
  private seen(): Box {
    const { x, y, k } = this.zoom.transform();
    return padBox(
      { x: -x / k, y: -y / k, width: this.size.width / k, height: this.size.height / k },
      48,
    );
  }
}
