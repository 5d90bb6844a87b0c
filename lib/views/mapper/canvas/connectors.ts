import { select } from 'd3-selection';
import { findLast } from '../../../base/built-ins';
import { padBox, type Box, type Point } from '../../../base/geometry';
import { View } from '../../../base/view';
import type { Connector } from '../../../models/mapping/connector';
import { add, setAttributes } from '../elements';
import { markKey, type Marks } from './marks';
import { crosses, pointsOf, routeOf, type DrawnConnector } from './route';

/** Past this many, connectors are drawn only if in view, and once where they lie on each other. */
const FEW = 200;
/** A search for the nearest connector widens by these shares of its reach. */
const WIDENING = [0.2, 0.5, 1];

function runsAlong(one: DrawnConnector, other: DrawnConnector): boolean {
  const { from, to } = one;
  return (
    from.box === other.from.box &&
    to.box === other.to.box &&
    from.box.heightOf(from) === from.box.heightOf(other.from) &&
    to.box.heightOf(to) === to.box.heightOf(other.to)
  );
}

/** One of each set of connectors that lie on each other, as those out of sight or closed up do. */
function distinct(all: DrawnConnector[], { lit, selected }: Marks): DrawnConnector[] {
  const byKey = new Map<string, DrawnConnector>();
  let previous: DrawnConnector | undefined;
  for (const drawn of all) {
    const { from, to, connector } = drawn;
    const isMarked = lit.has(connector) || selected.has(connector);
    // Neighbours mostly lie on each other, and that is seen sooner than a key is made.
    if (!isMarked && previous && runsAlong(drawn, previous)) continue;
    previous = drawn;
    const ends = [from.box.cid, from.box.heightOf(from), to.box.cid, to.box.heightOf(to)];
    const key = `${ends.join()} ${isMarked}`;
    if (!byKey.has(key)) byKey.set(key, drawn);
  }
  return [...byKey.values()];
}

const outlineOf = ({ x, y, width, height }: Box): string =>
  `M${x},${y}h${width}v${height}h${-width}z`;

/**
 * The connectors. A rim of bare canvas around each operator lies over those between containers, so
 * that one which only passes behind an operator is not taken for its own.
 */
export class ConnectorsView extends View<undefined, SVGGElement> {
  private readonly belowRims = add(select(this.el), 'g');
  private readonly rims = add(select(this.el), 'path', 'sw-rims').node()!;
  private readonly aboveRims = add(select(this.el), 'g');
  private readonly lines = new Map<Connector, Element>();
  /** Those that are drawn while they are in view. */
  private shown: DrawnConnector[] = [];
  private areMany = false;

  constructor(private readonly marks: Marks) {
    super({ className: 'sw-wires', tagName: 'svg:g' });
  }

  /** Draws the connectors as they meet their boxes now. `operators` are the frames that get a rim. */
  draw(all: DrawnConnector[], operators: Box[], view: Box): void {
    this.areMany = all.length > FEW;
    this.shown = this.areMany ? distinct(all, this.marks) : all;
    const kept = new Set(this.shown.map(({ connector }) => connector));
    for (const connector of this.lines.keys()) {
      if (!kept.has(connector)) this.erase(connector);
    }
    for (const drawn of this.shown) {
      const line = this.lines.get(drawn.connector);
      if (line) this.showState(line, drawn);
    }
    this.follow(operators, view);
    if (!this.areMany) return;
    // Those that are not drawn get their points with no event, which would cost a frame each time.
    for (const drawn of all) Object.assign(drawn.connector.attributes, routeOf(drawn));
  }

  /** Moves them with their boxes. That is all there is to do while a box is dragged. */
  follow(operators: Box[], view: Box): void {
    for (const drawn of this.shown) {
      const { connector } = drawn;
      const route = routeOf(drawn);
      if (this.areMany && !crosses(route, view)) {
        this.erase(connector);
      } else {
        const line = this.lines.get(connector) ?? this.addLine(drawn);
        setAttributes(line, { points: pointsOf(route) });
        connector.setPoints(route.x1, route.y1, route.x2, route.y2);
      }
    }
    setAttributes(this.rims, { d: operators.map(outlineOf).join('') });
  }

  /** The connector that passes nearest to a point, if one is within `reach`. */
  nearest(point: Point, reach: number): Connector | undefined {
    for (const share of WIDENING) {
      const near = padBox({ ...point, width: 0, height: 0 }, share * reach);
      const found = findLast(this.shown, (drawn) => crosses(routeOf(drawn), near));
      if (found) return found.connector;
    }
    return undefined;
  }

  private addLine(drawn: DrawnConnector): Element {
    const { connector } = drawn;
    const joinsContainers = 'path' in connector.from && 'path' in connector.to;
    const layer = joinsContainers ? this.belowRims : this.aboveRims;
    const line = add(layer, 'polyline', 'sw-connector').node()!;
    this.lines.set(connector, line);
    this.showState(line, drawn);
    return line;
  }

  private showState(line: Element, { connector, from, to }: DrawnConnector): void {
    const { problems, lit, selected } = this.marks;
    const { loop, broken } = connector.attributes;
    const problem = 'path' in connector.to ? problems.get(markKey(connector.to)) : undefined;
    select(line)
      .classed('sw-loop', !!loop)
      .classed('sw-broken', !!broken)
      .classed('sw-faulty', problem?.severity === 'error')
      .classed('sw-tucked', !!(from.isTucked || to.isTucked))
      .classed('sw-lit', lit.has(connector))
      .classed('sw-selected', selected.has(connector));
  }

  private erase(connector: Connector): void {
    this.lines.get(connector)?.remove();
    this.lines.delete(connector);
  }
}
