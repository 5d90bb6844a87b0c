import { select } from 'd3-selection';
import type { Box, Point } from '../../../core/geometry';
import type { Connector } from '../../../models/mapping/connector';
import { add, type Drawn } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';
import type { Pin } from './box';
import { markKey, type Marks } from './marks';

/** A connector, and where it meets its two boxes. */
export interface Wire {
  connector: Connector;
  from: Pin;
  to: Pin;
}

export type Points = [x1: number, y1: number, x2: number, y2: number];

/** The level stretch at each end. */
const STUB = 14;
/** Past this many, connectors are drawn only if in view, and once where they lie on each other. */
const FEW = 200;

export function pointsOf({ from, to }: Wire): Points {
  const [start, finish] = [from.box.frame, to.box.frame];
  return [
    start.x + start.width,
    start.y + from.box.heightOf(from),
    finish.x,
    finish.y + to.box.heightOf(to),
  ];
}

function cornersOf([x1, y1, x2, y2]: Points): Point[] {
  return [
    { x: x1, y: y1 },
    { x: x1 + STUB, y: y1 },
    { x: x2 - STUB, y: y2 },
    { x: x2, y: y2 },
  ];
}

/** Whether any of a connector's three segments passes through a box. */
export function crosses(points: Points, box: Box): boolean {
  const corners = cornersOf(points);
  return corners.slice(1).some((end, at) => {
    const start = corners[at]!;
    let [enters, leaves] = [0, 1];
    for (const [axis, size] of [
      ['x', 'width'],
      ['y', 'height'],
    ] as const) {
      const run = end[axis] - start[axis] || 1e-9;
      const [a, b] = [(box[axis] - start[axis]) / run, (box[axis] + box[size] - start[axis]) / run];
      enters = Math.max(enters, Math.min(a, b));
      leaves = Math.min(leaves, Math.max(a, b));
    }
    return enters <= leaves;
  });
}

/** One of each set of connectors that lie on each other, as those out of sight or closed up do. */
function distinct(wires: Wire[], { lit }: Marks): Wire[] {
  const seen = new Set<string>();
  let [before, lastStart, lastFinish] = [wires[0]!, NaN, NaN];
  return wires.filter((wire) => {
    const { from, to, connector } = wire;
    const [start, finish] = [from.box.heightOf(from), to.box.heightOf(to)];
    // Neighbours are mostly alike, and then need no key.
    const isAlike =
      start === lastStart &&
      finish === lastFinish &&
      from.box === before.from.box &&
      to.box === before.to.box;
    if (isAlike && !lit.has(connector)) return false;
    [before, lastStart, lastFinish] = [wire, start, finish];
    const key = [from.box.cid, start, to.box.cid, finish, lit.has(connector)].join();
    return seen.size < seen.add(key).size;
  });
}

/**
 * The connectors. A rim of bare canvas around each operator lies over those between containers, so
 * that one which only passes behind an operator is not taken for its own.
 */
export class WiresView extends Panel<SVGGElement> {
  private readonly direct = add<SVGGElement>(this.drawn, 'g');
  private readonly rims = add(this.drawn, 'path', 'sw-rims');
  private readonly others = add<SVGGElement>(this.drawn, 'g');
  private wires: Wire[] = [];
  private isCulled = false;

  constructor(workspace: Workspace) {
    super(workspace, 'sw-wires', 'svg:g');
  }

  /** Takes the connectors as they meet their boxes now. */
  take(wires: Wire[], marks: Marks): void {
    this.isCulled = wires.length > FEW;
    this.wires = this.isCulled ? distinct(wires, marks) : wires;
  }

  /** Draws them where their boxes are. That is all there is to do while a box is dragged. */
  draw(operators: Box[], marks: Marks, view: Box): void {
    const shown = this.wires.filter((wire) => !this.isCulled || crosses(pointsOf(wire), view));
    const isDirect = ({ connector: { from, to } }: Wire): boolean => 'path' in from && 'path' in to;
    const outline = ({ x, y, width, height }: Box): string =>
      `M${x},${y}h${width}v${height}h${-width}z`;
    drawLines(this.direct, shown.filter(isDirect), marks);
    drawLines(
      this.others,
      shown.filter((wire) => !isDirect(wire)),
      marks,
    );
    this.rims.attr('d', operators.map(outline).join(''));
  }
}

function drawLines(layer: Drawn<SVGGElement>, wires: Wire[], marks: Marks): void {
  layer
    .selectChildren<SVGGElement, Wire>()
    .data(wires, (wire) => wire.connector.cid)
    .join((enter) => {
      const group = enter.append('g').attr('class', 'sw-wire');
      for (const name of ['sw-reach', 'sw-connector']) group.append('polyline').attr('class', name);
      return group;
    })
    .each(function (wire) {
      const { connector, from, to } = wire;
      const points = pointsOf(wire);
      const line = cornersOf(points)
        .map(({ x, y }) => `${x},${y}`)
        .join(' ');
      const problem = 'path' in connector.to && marks.problems.get(markKey(connector.to));
      connector.setPoints(...points);
      select(this).selectChildren().attr('points', line);
      select(this.lastElementChild)
        .classed('sw-loop', !!connector.get('loop'))
        .classed('sw-broken', !!connector.get('broken'))
        .classed('sw-faulty', !!problem && problem.severity === 'error')
        .classed('sw-tucked', !!(from.tucked || to.tucked))
        .classed('sw-lit', marks.lit.has(connector))
        .classed('sw-selected', marks.selected.has(connector));
    });
}
