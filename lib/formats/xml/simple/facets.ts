import { hasOwn } from '../../../base/built-ins';
import type { Datatype } from './datatype';
import { digitsOf } from './numbers';
import type { Facets } from '../../schema/facets';
import { isWhiteSpace } from './white-space';

/** What a text that is valid for its datatype must also be. `wanted` ends "its XSD asks for". */
export interface Constraint {
  holds(text: string): boolean;
  wanted: string;
}

interface Facet {
  /** The value to save for a facet's text, if the datatype can be held to it. */
  read(text: string, datatype: Datatype): string | number | undefined;
  constraint?(value: string | number, datatype: Datatype): Constraint;
}

function countOf(text: string): number | undefined {
  return /^\+?\d+$/.test(text) ? Math.min(Number(text), Number.MAX_SAFE_INTEGER) : undefined;
}

/** `allows` is given the order of a value against the facet's limit, which may be NaN. */
interface Side {
  words: string;
  allows(order: number): boolean;
}

const atLeast: Side = { words: 'at least', allows: (order) => order >= 0 };
const atMost: Side = { words: 'at most', allows: (order) => order <= 0 };
const moreThan: Side = { words: 'more than', allows: (order) => order > 0 };
const lessThan: Side = { words: 'less than', allows: (order) => order < 0 };

const bound = ({ words, allows }: Side): Facet => ({
  read: (text, { compare, isValid }) => (compare && isValid(text) ? text : undefined),
  constraint: (limit, { compare }) => ({
    holds: (text) => allows(compare!(text, String(limit))),
    wanted: `${words} ${limit}`,
  }),
});

const size = ({ words, allows }: Side): Facet => ({
  read: (text, { length }) => length && countOf(text),
  constraint: (limit, { length }) => ({
    holds: (text) => allows(length!.of(text) - Number(limit)),
    wanted: `${words} ${limit} ${length!.unit}`,
  }),
});

const digits = (unit: string, count: (text: string) => number): Facet => ({
  read: (text, { family }) => (family === 'decimal' ? countOf(text) : undefined),
  constraint: (limit) => ({
    holds: (text) => count(text) <= Number(limit),
    wanted: `at most ${limit} ${unit}`,
  }),
});

function countDigits(text: string): number {
  const { whole, fraction } = digitsOf(text);
  return whole.length + fraction.length;
}

const table = (): Record<keyof Facets, Facet> => ({
  whiteSpace: { read: (text) => (isWhiteSpace(text) ? text : undefined) },
  minLength: size(atLeast),
  maxLength: size(atMost),
  minInclusive: bound(atLeast),
  maxInclusive: bound(atMost),
  minExclusive: bound(moreThan),
  maxExclusive: bound(lessThan),
  fractionDigits: digits('digits after the point', (text) => digitsOf(text).fraction.length),
  totalDigits: digits('digits', countDigits),
  explicitTimezone: {
    read: (text, { hasZone }) =>
      hasZone && /^(?:required|prohibited|optional)$/.test(text) ? text : undefined,
    constraint: (rule, { hasZone }) => ({
      holds: (text) => rule === 'optional' || hasZone!(text) === (rule === 'required'),
      wanted: rule === 'required' ? 'a time zone' : 'no time zone',
    }),
  },
});

const facets = /* @__PURE__ */ table();

/** The value to save for a facet, or nothing if it is unknown, malformed or not for this datatype. */
export function facetValue(
  name: string,
  text: string,
  datatype: Datatype,
): string | number | undefined {
  return hasOwn(facets, name) ? facets[name as keyof Facets].read(text, datatype) : undefined;
}

export function constraintsOf(values: Facets, datatype: Datatype): Constraint[] {
  return Object.entries(facets).flatMap(([name, { constraint }]) => {
    const value = values[name as keyof Facets];
    return value === undefined || !constraint ? [] : constraint(value, datatype);
  });
}
