import { select } from 'd3-selection';
import { findLast } from '../../../base/built-ins';
import { padBox, type Box, type Point } from '../../../base/geometry';
import { View } from '../../../base/view';
import type { Connector } from '../../../models/mapping/connector';
import { add, setAttributes } from '../elements';
import type { BoxView } from './box';
import { markKey, type Marks } from './marks';
import { passagesOf, rimsOf, type Line } from './passing';
import { cornersOf, crosses, isInSight, leadsAway, pointsOf, routeOf } from './route';
import type { DrawnConnector } from './route';

/** Past this many, connectors are drawn only if in view, and once where they lie on each other. */
const FEW = 200;
/** A search for the nearest connector widens by these shares of its reach. */
const WIDENING = [0.2, 0.5, 1];

/** A connector into a folded group is drawn to each chip that it bears on. */
const keyOf = ({ connector, outlet }: DrawnConnector): string =>
  connector.cid + (outlet?.cid ?? '');

function runsAlong(one: DrawnConnector, other: DrawnConnector): boolean {
  const { from, to } = one;
  return (
    from.box === other.from.box &&
    to.box === other.to.box &&
    from.box.heightOf(from) === from.box.heightOf(other.from) &&
    to.box.heightOf(to) === to.box.heightOf(other.to)
  );
}

/** One of each set of connectors that lie on each other, but for those that must stay apart. */
function distinct(
  all: DrawnConnector[],
  staysApart: (drawn: DrawnConnector) => boolean,
): DrawnConnector[] {
  const byKey = new Map<string, DrawnConnector>();
  let previous: DrawnConnector | undefined;
  for (const drawn of all) {
    const { from, to } = drawn;
    if (staysApart(drawn)) {
      byKey.set(keyOf(drawn), drawn);
      continue;
    }
    // Neighbours mostly lie on each other, and that is seen sooner than a key is made.
    if (previous && runsAlong(drawn, previous)) continue;
    previous = drawn;
    const ends = [from.box.cid, from.box.heightOf(from), to.box.cid, to.box.heightOf(to)];
    const key = ends.join();
    if (!byKey.has(key)) byKey.set(key, drawn);
  }
  return [...byKey.values()];
}

function notePoints(drawn: DrawnConnector): void {
  const { attributes } = drawn.connector;
  const { x1, y1, x2, y2 } = routeOf(drawn);
  attributes.x1 = x1;
  attributes.y1 = y1;
  attributes.x2 = x2;
  attributes.y2 = y2;
}

/** The connectors. One whose rows are both out of view is not drawn. */
export class ConnectorsView extends View<undefined, SVGGElement> {
  private readonly layer = add(select(this.el), 'g');
  private readonly rims = add(select(this.el), 'path', 'sw-rims').node()!;
  /** It belongs above the boxes, where the canvas puts it. */
  readonly passages = add(select(this.el), 'path', 'sw-passages').node()!;
  private readonly elements = new Map<string, Element>();
  /** Those that are drawn while they are in view, and those that are. */
  private shown: DrawnConnector[] = [];
  private lines: Line[] = [];
  private areMany = false;

  constructor(private readonly marks: Marks) {
    super({ className: 'sw-wires', tagName: 'svg:g' });
  }

  /** Draws the connectors as they meet their boxes now. `boxes` are those in the page. */
  draw(all: DrawnConnector[], boxes: BoxView[], view: Box): void {
    const inSight = all.filter(isInSight);
    this.areMany = all.length > FEW;
    this.shown = distinct(inSight, (drawn) => this.staysApart(drawn));
    const kept = new Set(this.shown.map(keyOf));
    for (const key of this.elements.keys()) {
      if (!kept.has(key)) this.erase(key);
    }
    for (const drawn of this.shown) {
      const element = this.elements.get(keyOf(drawn));
      if (element) this.showState(element, drawn);
    }
    this.follow(boxes, view);
    // Those that are not drawn get their points with no event, which would cost a frame each time.
    for (const drawn of all) notePoints(drawn);
  }

  /** Moves them with their boxes. That is all there is to do while a box is dragged. */
  follow(boxes: BoxView[], view: Box): void {
    this.lines = [];
    for (const drawn of this.shown) {
      const { connector } = drawn;
      const corners = cornersOf(drawn, { whole: this.isWhole(drawn) });
      if (this.areMany && !crosses(corners, view)) {
        this.erase(keyOf(drawn));
        continue;
      }
      const element = this.elements.get(keyOf(drawn)) ?? this.addElement(drawn);
      const { x1, y1, x2, y2 } = routeOf(drawn);
      setAttributes(element, { points: pointsOf(corners) });
      connector.setPoints(x1, y1, x2, y2);
      this.lines.push({ drawn, corners });
    }
    setAttributes(this.rims, { d: rimsOf(boxes, this.lines) });
    setAttributes(this.passages, { d: passagesOf(boxes, this.lines) });
  }

  /** The connector that passes nearest to a point, if one is within `reach`. */
  nearest(point: Point, reach: number): Connector | undefined {
    for (const share of WIDENING) {
      const near = padBox({ ...point, width: 0, height: 0 }, share * reach);
      const found = findLast(this.lines, ({ corners }) => crosses(corners, near));
      if (found) return found.drawn.connector;
    }
    return undefined;
  }

  /** Tails are always drawn once, since many faint ones would add up to a strong one. */
  private staysApart(drawn: DrawnConnector): boolean {
    const isMarked = this.isWhole(drawn) || this.isFaulty(drawn);
    return isMarked || (!this.areMany && !leadsAway(drawn));
  }

  private isWhole(drawn: DrawnConnector): boolean {
    return this.isLit(drawn) || this.marks.selected.has(drawn.connector);
  }

  private isFaulty({ connector, outlet = connector }: DrawnConnector): boolean {
    const { problems } = this.marks;
    if (problems.size === 0 || 'port' in outlet.to) return false;
    return problems.get(markKey(outlet.to))?.severity === 'error';
  }

  private isLit({ connector, outlet = connector }: DrawnConnector): boolean {
    return this.marks.lit.has(connector) && this.marks.lit.has(outlet);
  }

  private addElement(drawn: DrawnConnector): Element {
    const element = add(this.layer, 'polyline', 'sw-connector').node()!;
    this.elements.set(keyOf(drawn), element);
    this.showState(element, drawn);
    return element;
  }

  private showState(element: Element, drawn: DrawnConnector): void {
    const { connector, from, to, outlet = connector } = drawn;
    select(element)
      .classed('sw-loop', !!outlet.get('loop'))
      .classed('sw-broken', !!connector.get('broken'))
      .classed('sw-faulty', this.isFaulty(drawn))
      .classed('sw-tucked', !!(from.isTucked || to.isTucked))
      .classed('sw-away', leadsAway(drawn))
      .classed('sw-lit', this.isLit(drawn))
      .classed('sw-selected', this.marks.selected.has(connector));
  }

  private erase(key: string): void {
    this.elements.get(key)?.remove();
    this.elements.delete(key);
  }
}
