import { lastOf } from '../built-ins';
import type { Point } from '../geometry';
import { arc, bezier, type Vertex } from './curves';

/** A subpath, with its curves cut into straight steps. */
export interface Polyline {
  points: Vertex[];
  closed: boolean;
}

interface Command {
  /** Its letter, in lower case. */
  kind: string;
  isRelative: boolean;
  numbers: number[];
}

type Role = 'x' | 'y' | 'number' | 'flag';

/** What each number of a command is. */
const roles: Record<string, Role[]> = {
  m: ['x', 'y'],
  l: ['x', 'y'],
  h: ['x'],
  v: ['y'],
  c: ['x', 'y', 'x', 'y', 'x', 'y'],
  s: ['x', 'y', 'x', 'y'],
  q: ['x', 'y', 'x', 'y'],
  t: ['x', 'y'],
  a: ['number', 'number', 'number', 'flag', 'flag', 'x', 'y'],
  z: [],
};

/** The commands that draw a Bézier curve, each with the smooth command that can continue it. */
const smoothAfter: Record<string, string> = { c: 's', s: 's', q: 't', t: 't' };

const LETTER = /[\s,]*([mlhvcsqtaz])/iy;
const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
// A flag is one digit, and minifiers run it into the number that follows.
const FLAG = /[\s,]*([01])/y;

/** Reads path data up to its first error, as browsers do. `scale` is in pixels to the unit. */
export function flattenPath(data: string, scale: number): Polyline[] {
  const commands = readCommands(data);
  if (commands[0]?.kind !== 'm') return [];

  const lines: Polyline[] = [];
  let pen: Point = { x: 0, y: 0 };
  /** The last control point of the command before, and the command that would mirror it. */
  let handle: { point: Point; mirroredBy: string } | undefined;

  for (const command of commands) {
    const { kind } = command;
    if (kind === 'm') lines.push({ points: [], closed: false });
    else if (lastOf(lines)!.closed) lines.push({ points: [pen], closed: false });
    const line = lastOf(lines)!;
    line.closed = kind === 'z';
    const controls = pointsOf(command, pen);
    const end = controls.pop() ?? line.points[0]!;

    const mirroredBy = smoothAfter[kind];
    const isSmooth = kind === mirroredBy;
    if (isSmooth) controls.unshift(handle?.mirroredBy === kind ? mirror(handle.point, pen) : pen);
    handle = mirroredBy ? { point: lastOf(controls)!, mirroredBy } : undefined;

    if (controls.length > 0) line.points.push(...bezier([pen, ...controls, end], scale));
    if (kind === 'a') line.points.push(...arc(pen, end, command.numbers, scale));
    line.points.push(end);
    pen = end;
  }
  return lines.filter(({ points }) => points.length > 1);
}

function readCommands(data: string): Command[] {
  let index = 0;
  function read(token: RegExp): string | undefined {
    token.lastIndex = index;
    const text = token.exec(data)?.[1];
    if (text) index = token.lastIndex;
    return text;
  }

  const commands: Command[] = [];
  let letter = read(LETTER);
  while (letter) {
    const kind = letter.toLowerCase();
    const numbers = roles[kind]!.map((role) => Number(read(role === 'flag' ? FLAG : NUMBER)));
    if (!numbers.every(Number.isFinite)) break;
    commands.push({ kind, isRelative: letter === kind, numbers });
    letter = read(LETTER) ?? impliedAfter(letter);
  }
  return commands;
}

/** More numbers repeat the command, and a move goes on as a line. */
function impliedAfter(letter: string): string | undefined {
  if (letter.toLowerCase() === 'z') return undefined;
  return letter.replace('m', 'l').replace('M', 'L');
}

/** The points that a command states, in absolute terms. The last is where it ends. */
function pointsOf({ kind, isRelative, numbers }: Command, pen: Point): Point[] {
  const origin = isRelative ? pen : { x: 0, y: 0 };
  if (kind === 'h') return [{ x: origin.x + numbers[0]!, y: pen.y }];
  if (kind === 'v') return [{ x: pen.x, y: origin.y + numbers[0]! }];
  return roles[kind]!.flatMap((role, index) =>
    role === 'x' ? { x: origin.x + numbers[index]!, y: origin.y + numbers[index + 1]! } : [],
  );
}

function mirror(point: Point, centre: Point): Point {
  return { x: 2 * centre.x - point.x, y: 2 * centre.y - point.y };
}
