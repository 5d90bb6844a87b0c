import { itemAt, lastOf } from '../../base/built-ins';
import { clamp, type Point } from '../../base/geometry';

export interface Vertex extends Point {
  /** Set inside a curve, where a stroke bends and has no corner. */
  smooth?: boolean;
}

/** A subpath, with its curves cut into straight steps. */
export interface Polyline {
  points: Vertex[];
  closed: boolean;
}

type Arguments = [number, number, number, number, number, number, number];

/** Each command's arguments: an `x`, a `y`, another `n`umber or a `f`lag. */
const signatures: Record<string, string> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};

const COMMAND = /[\s,]*([mlhvcsqtaz])/iy;
const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
// A flag is one digit, and minifiers run it into the number that follows.
const FLAG = /[\s,]*([01])/y;

/**
 * Reads path data up to its first error, as browsers do. Curves stay within about a tenth of a pixel
 * when drawn at `scale` pixels to the unit.
 */
export function flattenPath(data: string, scale: number): Polyline[] {
  const lines: Polyline[] = [];
  let pen: Point = { x: 0, y: 0 };
  /** The control point that a smooth curve mirrors, by the letter of that curve's command. */
  let handles: Record<string, Point> = {};
  let index = 0;

  function read(token: RegExp): string | undefined {
    token.lastIndex = index;
    const text = token.exec(data)?.[1];
    if (text) index = token.lastIndex;
    return text;
  }

  for (let command = read(COMMAND); command;) {
    const kind = command.toLowerCase();
    const origin: Record<string, number> = kind === command ? { ...pen } : {};
    const values = [...signatures[kind]!].map(
      (role) => Number(read(role === 'f' ? FLAG : NUMBER)) + (origin[role] ?? 0),
    );
    if (!values.every(Number.isFinite) || (kind !== 'm' && lines.length === 0)) break;

    const points = [0, 2, 4].map((at) => ({ x: values[at]!, y: values[at + 1]! }));
    let end = { x: itemAt(values, -2)!, y: lastOf(values)! };
    if (kind === 'h') end = { x: values[0]!, y: pen.y };
    if (kind === 'v') end = { x: pen.x, y: values[0]! };
    if (kind === 'm' || lastOf(lines)!.closed) {
      lines.push({ points: kind === 'm' ? [] : [pen], closed: false });
    }
    const line = lastOf(lines)!;
    if (kind === 'z') {
      end = line.points[0]!;
      line.closed = true;
    }

    const { x, y } = handles[kind] ?? pen;
    const controls = points.slice(0, values.length / 2 - 1);
    if ('st'.includes(kind)) controls.unshift({ x: 2 * pen.x - x, y: 2 * pen.y - y });
    handles = {};
    if ('csqt'.includes(kind)) {
      handles['cs'.includes(kind) ? 's' : 't'] = lastOf(controls)!;
      line.points.push(...bezier([pen, ...controls, end], scale));
    }
    if (kind === 'a') line.points.push(...arc(pen, end, values as Arguments, scale));
    line.points.push((pen = end));

    // More numbers repeat the command, and a move goes on as a line.
    const repeated = kind === 'z' ? undefined : command.replace('m', 'l').replace('M', 'L');
    command = read(COMMAND) ?? repeated;
  }
  return lines.filter(({ points }) => points.length > 1);
}

/** The points inside a curve of this length in pixels. Tiny end steps give caps their direction. */
function sample(length: number, pointAt: (t: number) => Point): Vertex[] {
  const steps = Math.ceil(clamp(2 * Math.sqrt(length), 12, 500));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    ...pointAt(clamp(step / steps, 1e-4, 0.9999)),
    smooth: true,
  }));
}

function bezier(controls: Point[], scale: number): Point[] {
  const [start] = controls as [Point];
  const reach = Math.max(...controls.map(({ x, y }) => Math.hypot(x - start.x, y - start.y)));
  return sample(2 * reach * scale, (t) => {
    let points = controls;
    while (points.length > 1) {
      points = points.slice(1).map(({ x, y }, index) => {
        const before = points[index]!;
        return { x: before.x + (x - before.x) * t, y: before.y + (y - before.y) * t };
      });
    }
    return points[0]!;
  });
}

/** Works in the space where the arc's ellipse is a unit circle, and its chord is centred on 0. */
function arc(from: Point, to: Point, values: Arguments, scale: number): Point[] {
  const [, , degrees, large, clockwise] = values;
  let [rx, ry] = values.map(Math.abs) as Arguments;
  const tilt = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const [u, v] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const halfChord = Math.hypot(u, v);
  if (!halfChord || !Number.isFinite(halfChord)) return [];

  // Radii too small to span the chord grow until they do.
  rx *= Math.max(1, halfChord);
  ry *= Math.max(1, halfChord);
  const small = Math.asin(Math.min(1, halfChord));
  const halfSweep = (large ? Math.PI - small : small) * (clockwise ? 1 : -1);
  const middle = Math.atan2(v, u) + (clockwise ? -Math.PI : Math.PI) / 2;
  return sample(2 * Math.abs(halfSweep) * Math.max(rx, ry, 9 / scale) * scale, (t) => {
    const angle = middle + (2 * t - 1) * halfSweep;
    const x = rx * (Math.cos(angle) - Math.cos(middle) * Math.cos(halfSweep));
    const y = ry * (Math.sin(angle) - Math.sin(middle) * Math.cos(halfSweep));
    return { x: from.x + dx + cos * x - sin * y, y: from.y + dy + sin * x + cos * y };
  });
}
