import { findLast } from '../../../base/built-ins';
import { padBox, type Box, type Point } from '../../../base/geometry';
import type { Connector } from '../../../models/mapping/connector';
import { add, classesOf, setAttributes } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';
import { markKey, type Marks } from './marks';
import { crosses, pointsOf, routeOf, type Wire } from './route';

/** Past this many, connectors are drawn only if in view, and once where they lie on each other. */
const FEW = 200;

/** One of each set of connectors that lie on each other, as those out of sight or closed up do. */
function distinct(wires: Wire[], { lit, selected }: Marks): Wire[] {
  const seen = new Set<string>();
  let [before, lastStart, lastFinish] = [wires[0]!, NaN, NaN];
  return wires.filter((wire) => {
    const { from, to, connector } = wire;
    const start = from.box.heightOf(from);
    const finish = to.box.heightOf(to);
    const isMarked = lit.has(connector) || selected.has(connector);
    // Neighbours are mostly alike, and then need no key.
    const isAlike =
      start === lastStart &&
      finish === lastFinish &&
      from.box === before.from.box &&
      to.box === before.to.box;
    if (isAlike && !isMarked) return false;
    [before, lastStart, lastFinish] = [wire, start, finish];
    const key = [from.box.cid, start, to.box.cid, finish, isMarked].join();
    return seen.size < seen.add(key).size;
  });
}

function lookOf({ connector, from, to }: Wire, marks: Marks): string {
  const { loop, broken } = connector.attributes;
  const problem = 'path' in connector.to && marks.problems.get(markKey(connector.to));
  return classesOf('connector', {
    loop,
    broken,
    faulty: problem && problem.severity === 'error',
    tucked: from.tucked || to.tucked,
    lit: marks.lit.has(connector),
    selected: marks.selected.has(connector),
  });
}

/**
 * The connectors. A rim of bare canvas around each operator lies over those between containers, so
 * that one which only passes behind an operator is not taken for its own.
 */
export class WiresView extends Panel<SVGGElement> {
  private readonly direct = add(this.drawn, 'g');
  private readonly rims = add(this.drawn, 'path', 'sw-rims').node()!;
  private readonly others = add(this.drawn, 'g');
  private readonly lines = new Map<Connector, Element>();
  /** Those that are drawn while they are in view. */
  private wires: Wire[] = [];
  private isCulled = false;
  declare private marks: Marks;

  constructor(workspace: Workspace) {
    super(workspace, 'sw-wires', 'svg:g');
  }

  /** Draws the connectors as they meet their boxes now. */
  draw(wires: Wire[], marks: Marks, operators: Box[], view: Box): void {
    this.marks = marks;
    this.isCulled = wires.length > FEW;
    this.wires = this.isCulled ? distinct(wires, marks) : wires;
    const kept = new Set(this.wires.map(({ connector }) => connector));
    for (const connector of this.lines.keys()) if (!kept.has(connector)) this.erase(connector);
    for (const wire of this.wires) this.style(wire);
    this.follow(operators, view);
    // Those that are not drawn get their points with no event, which would cost a frame each time.
    for (const wire of this.isCulled ? wires : [])
      Object.assign(wire.connector.attributes, routeOf(wire));
  }

  /** Moves them with their boxes. That is all there is to do while a box is dragged. */
  follow(operators: Box[], view: Box): void {
    for (const wire of this.wires) {
      const { connector } = wire;
      const route = routeOf(wire);
      if (this.isCulled && !crosses(route, view)) this.erase(connector);
      else {
        setAttributes(this.lines.get(connector) ?? this.addLine(wire), { points: pointsOf(route) });
        connector.setPoints(route.x1, route.y1, route.x2, route.y2);
      }
    }
    const outlines = operators.map(
      ({ x, y, width, height }) => `M${x},${y}h${width}v${height}h${-width}z`,
    );
    setAttributes(this.rims, { d: outlines.join('') });
  }

  /** The connector that passes nearest to a point, if one is within `reach`. */
  nearest(point: Point, reach: number): Connector | undefined {
    for (const share of [0.2, 0.5, 1]) {
      const near = padBox({ ...point, width: 0, height: 0 }, share * reach);
      const wire = findLast(this.wires, (each) => crosses(routeOf(each), near));
      if (wire) return wire.connector;
    }
    return undefined;
  }

  private addLine(wire: Wire): Element {
    const { connector } = wire;
    const isDirect = 'path' in connector.from && 'path' in connector.to;
    this.lines.set(connector, add(isDirect ? this.direct : this.others, 'polyline').node()!);
    this.style(wire);
    return this.lines.get(connector)!;
  }

  private style(wire: Wire): void {
    const line = this.lines.get(wire.connector);
    if (line) setAttributes(line, { class: lookOf(wire, this.marks) });
  }

  private erase(connector: Connector): void {
    this.lines.get(connector)?.remove();
    this.lines.delete(connector);
  }
}
