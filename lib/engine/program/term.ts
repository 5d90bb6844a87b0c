import type { Code } from '../../base/codes/codes';
import { SvgWireError } from '../../base/errors';
import { type ValueKind, valueKinds } from '../../formats/schema/value-kinds';

/**
 * Names from a document's root. A list adds no segment. Numbers reach the nodes that have no name:
 * those below, and from 1 up a target list's further entries.
 */
export type Path = readonly (string | number)[];

/** The item of a list of values or of lists. */
export const ITEM = 0;
/** The name of the field before it, as data. */
export const KEY = -1;
/** Each field that an object's schema leaves unnamed, or each of all where it leaves none. */
export const OTHER = -2;

/**
 * The numbers below `OTHER`, down to this one, are the branches of a union: one for each kind of
 * value.
 */
export const LAST_BRANCH = OTHER - valueKinds.length;

export const isBranch = (segment: Path[number] | undefined): boolean =>
  typeof segment === 'number' && segment < OTHER;

export const branchSegment = (kind: ValueKind): number => OTHER - 1 - valueKinds.indexOf(kind);
export const branchKind = (segment: number): ValueKind | undefined =>
  valueKinds[OTHER - 1 - segment];

/** How formulas and messages spell a segment. */
export function segmentText(segment: Path[number]): string {
  if (isBranch(segment)) return `(${branchKind(segment as number)})`;
  return segment === KEY ? '~' : String(segment === OTHER ? '*' : segment);
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((name, at) => name === path[at]);

/** `{ number }` holds digits that a JavaScript number would not keep. */
export type Scalar = string | number | boolean | null | { number: string };

/** What can be typed into an operator's input. A list of pairs is a lookup table. */
export type Literal = Scalar | [Scalar, Scalar][];

/** How a value is worked out. A formula parses into a term, and so does a target's wiring. */
export type Term = LiteralTerm | FieldTerm | CallTerm;

interface Placed {
  /** The offset in the formula that it was read from. */
  position?: number;
}

interface LiteralTerm extends Placed {
  kind: 'literal';
  value: Literal;
}

export interface FieldTerm extends Placed {
  kind: 'field';
  /** The source container's name, where it is not the first. */
  source?: string;
  path: Path;
}

export interface CallTerm extends Placed {
  kind: 'call';
  type: string;
  /** By port. An input that is neither wired nor set is `undefined`. */
  inputs: (Term | undefined)[];
  output: number;
  /** The operator that it stands for. */
  id?: string;
  /** Set where that operator is a named formula, and this is its result or a step inside it. */
  named?: 'result' | 'inside';
}

/** A fault that shows without any data, and the term that has it. */
export class TermError extends SvgWireError {
  readonly term: Term;

  constructor(code: Code, message: string, term: Term) {
    super(code, message, term.position === undefined ? {} : { position: term.position });
    this.term = term;
  }
}

/** Gives a function whose text is equal for calls that are written alike, and always short. */
export function signer(): (term: CallTerm) => string {
  // Each distinct input gets a number, and a call is signed with those of its inputs.
  const known = new Map<unknown, number>();
  const spellings = new Map<string, number>();
  const sign = ({ type, inputs }: CallTerm): string =>
    `${type}(${inputs.map((input) => input && numberOf(input))})`;

  function spell(term: Term): string {
    if (term.kind === 'call') return sign(term) + term.output;
    return JSON.stringify(term.kind === 'field' ? [term.source, term.path] : { is: term.value });
  }

  function numberOf(term: Term): number {
    const key = term.kind === 'literal' ? term.value : term;
    if (!known.has(key)) {
      const spelling = spell(term);
      if (!spellings.has(spelling)) spellings.set(spelling, spellings.size);
      known.set(key, spellings.get(spelling)!);
    }
    return known.get(key)!;
  }

  return sign;
}

/** A path as messages show it. */
export function pathText(path: Path): string {
  return path.map(segmentText).join('.') || 'the root';
}
