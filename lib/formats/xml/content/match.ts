// Follows an element's children through its content model, one at a time. A place in the model is
// the leaf that took the last child, with the groups around it. Counts can leave several places open.

import { maxOf, minOf, takes, type Particle } from './particle';

/** A child element: the name of its member, if it has one, and its namespace. */
export interface Named {
  name: string;
  namespace: string;
}

export interface Place {
  particle: Particle;
  /** How many times it has been started. */
  count: number;
  /** The same object throughout one time round a group. */
  turn: object;
  /** The parts of a group that this turn has come to. The last is the present one. */
  visited: number[];
  outer?: Place;
}

/** Where the children so far may have led. `undefined` is the start, and none is a misfit. */
export type Places = (Place | undefined)[];

export const start: Places = [undefined];

/** Counts inside counts can leave ever more places open. The likeliest come first. */
const mostPlaces = 200;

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

/** One step through a model. It gathers the places at which a leaf is `wanted`. */
class Step {
  readonly found: Place[] = [];

  constructor(
    private readonly wanted: (leaf: Particle) => boolean,
    /** Passes over what is required, for a document that is not valid. */
    private readonly lenient = false,
  ) {}

  /** Tells whether the content may also end here. */
  from(model: Particle, last: Place | undefined): boolean {
    if (!last) {
      this.begin(model, 1);
      return mayBeEmpty(model);
    }
    for (let place: Place | undefined = last; place; place = place.outer) {
      const { particle, count, outer } = place;
      if (!this.goOn(place)) return false;
      if (count < maxOf(particle)) this.begin(particle, count + 1, outer);
      if (count < minOf(particle) && !turnMayBeEmpty(particle) && !this.lenient) return false;
    }
    return true;
  }

  private begin(particle: Particle, count: number, outer?: Place): void {
    if (!particle.parts && !this.wanted(particle)) return;
    const place = { particle, count, turn: {}, visited: [], outer };
    if (particle.parts) this.goOn(place);
    else this.found.push(place);
  }

  /** Tries the parts that are left in a turn, and tells whether the turn may end instead. */
  private goOn(place: Place): boolean {
    const { particle, visited } = place;
    const { kind, parts = [] } = particle;
    if (kind === 'choice' && visited.length > 0) return true;
    let mayEnd = true;
    const first = kind === 'sequence' ? (visited[0] ?? -1) + 1 : 0;
    for (let at = first; at < parts.length; at++) {
      const part = parts[at]!;
      if (kind === 'all' && visited.includes(at)) continue;
      if (part.parts || this.wanted(part)) {
        this.begin(part, 1, { ...place, visited: kind === 'all' ? [...visited, at] : [at] });
      }
      if (this.lenient || mayBeEmpty(part)) continue;
      if (kind === 'sequence') return false;
      mayEnd = false;
    }
    return mayEnd;
  }
}

function keyOf(last: Place): string {
  let key = '';
  for (let place: Place | undefined = last; place; place = place.outer) {
    const { particle, count, visited } = place;
    // Past its least count, a part with no greatest is the same at any count.
    key += `${maxOf(particle) === Infinity ? Math.min(count, minOf(particle)) : count}:${visited} `;
  }
  return key;
}

export function advance(model: Particle, places: Places, child: Named, lenient = false): Place[] {
  const fits = (leaf: Particle): boolean =>
    leaf.kind === 'any' ? takes(leaf, child.namespace) : leaf.name === child.name;
  const step = new Step(fits, lenient);
  for (const place of places) step.from(model, place);
  if (step.found.length < 2) return step.found;
  const distinct = new Map<string, Place>();
  for (const place of step.found) {
    const key = keyOf(place);
    if (!distinct.has(key) && distinct.size < mostPlaces) distinct.set(key, place);
  }
  return [...distinct.values()];
}

export function mayEnd(model: Particle, places: Places): boolean {
  return places.some((place) => new Step(() => false).from(model, place));
}

/** The leaves that may come next. */
export function expected(model: Particle, places: Places): Particle[] {
  const step = new Step(() => true);
  for (const place of places) step.from(model, place);
  return [...new Set(step.found.map(({ particle }) => particle))];
}
