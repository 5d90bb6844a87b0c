// Follows an element's children through its content model, one at a time. A position in the model is
// the leaf that took the last child, with the groups around it. Where a group may repeat, one child
// can fit in several ways, so all the positions that are still possible are kept.

import { maxOf, minOf, takes, type Particle } from './particle';

/** A child element: the name of its member, if it has one, and its namespace. */
export interface ChildName {
  name: string;
  namespace: string;
}

export interface Position {
  particle: Particle;
  /** How many times the particle has been started. */
  count: number;
  /** The same object throughout one time round a group. */
  turn: object;
  /** The indexes of the group's parts that this turn has come to. The last is the present one. */
  visited: number[];
  /** The position in the group around this particle. */
  outer?: Position;
}

/** Where the children so far may have led. It is empty once a child has not fitted. */
export type Positions = (Position | undefined)[];

/** Before the first child, the only position is that of no particle. */
export const start: Positions = [undefined];

/** Counts inside counts can leave ever more positions open. The likeliest come first. */
const mostPositions = 200;

const emptiable = /* @__PURE__ */ new WeakMap<Particle, boolean>();

function turnMayBeEmpty(particle: Particle): boolean {
  const { kind, parts } = particle;
  if (!parts) return false;
  if (!emptiable.has(particle)) {
    emptiable.set(particle, kind === 'choice' ? parts.some(mayBeEmpty) : parts.every(mayBeEmpty));
  }
  return emptiable.get(particle)!;
}

const mayBeEmpty = (particle: Particle): boolean =>
  minOf(particle) === 0 || turnMayBeEmpty(particle);

interface StepOptions {
  /** Passes over what is required, for a document that is not valid. */
  lenient?: boolean;
}

/** One step through a model. It gathers the next positions whose leaf is `wanted`. */
class Step {
  readonly found: Position[] = [];

  constructor(
    private readonly wanted: (leaf: Particle) => boolean,
    private readonly options: StepOptions = {},
  ) {}

  /** Steps on from a position, and tells whether the content may end there instead. */
  from(model: Particle, last: Position | undefined): boolean {
    if (!last) {
      this.begin(model, 1);
      return mayBeEmpty(model);
    }
    for (let position: Position | undefined = last; position; position = position.outer) {
      const { particle, count, outer } = position;
      if (!this.goOn(position)) return false;
      if (count < maxOf(particle)) this.begin(particle, count + 1, outer);
      const needsMore = count < minOf(particle) && !turnMayBeEmpty(particle);
      if (needsMore && !this.options.lenient) return false;
    }
    return true;
  }

  private begin(particle: Particle, count: number, outer?: Position): void {
    if (!particle.parts && !this.wanted(particle)) return;
    const position = { particle, count, turn: {}, visited: [], outer };
    if (particle.parts) this.goOn(position);
    else this.found.push(position);
  }

  /** Tries the parts that are left in a turn, and tells whether the turn may end instead. */
  private goOn(position: Position): boolean {
    const { particle, visited } = position;
    const { kind, parts = [] } = particle;
    if (kind === 'choice' && visited.length > 0) return true;
    let mayEnd = true;
    const first = kind === 'sequence' ? (visited[0] ?? -1) + 1 : 0;
    for (let at = first; at < parts.length; at++) {
      const part = parts[at]!;
      if (kind === 'all' && visited.includes(at)) continue;
      if (part.parts || this.wanted(part)) {
        this.begin(part, 1, { ...position, visited: kind === 'all' ? [...visited, at] : [at] });
      }
      if (this.options.lenient || mayBeEmpty(part)) continue;
      if (kind === 'sequence') return false;
      mayEnd = false;
    }
    return mayEnd;
  }
}

/** Equal for two positions after which the same children fit. */
function keyOf(last: Position): string {
  let key = '';
  for (let position: Position | undefined = last; position; position = position.outer) {
    const { particle, count, visited } = position;
    // Past its least count, a part with no greatest is the same at any count.
    const counted = maxOf(particle) === Infinity ? Math.min(count, minOf(particle)) : count;
    key += `${counted}:${visited} `;
  }
  return key;
}

/** The positions that one more child leads to. */
export function advance(
  model: Particle,
  positions: Positions,
  child: ChildName,
  options?: StepOptions,
): Position[] {
  const fits = (leaf: Particle): boolean =>
    leaf.kind === 'any' ? takes(leaf, child.namespace) : leaf.name === child.name;
  const step = new Step(fits, options);
  for (const position of positions) step.from(model, position);
  if (step.found.length < 2) return step.found;
  const distinct = new Map<string, Position>();
  for (const position of step.found) {
    const key = keyOf(position);
    if (!distinct.has(key) && distinct.size < mostPositions) distinct.set(key, position);
  }
  return [...distinct.values()];
}

export function mayEnd(model: Particle, positions: Positions): boolean {
  return positions.some((position) => new Step(() => false).from(model, position));
}

/** The leaves that may come next. */
export function expected(model: Particle, positions: Positions): Particle[] {
  const step = new Step(() => true);
  for (const position of positions) step.from(model, position);
  return [...new Set(step.found.map(({ particle }) => particle))];
}
