import type { LeafType } from '../../schema/schema';
import { quoted } from '../../quoted';
import { builtIn, itemsOf } from './built-ins';
import type { Datatype } from './datatype';
import { constraintsOf, type Constraint } from './facets';
import { datatypeOfKind, isNumeric } from './kinds';
import { patternTest } from './pattern';
import type { Facets } from '../../schema/facets';
import { collapse, whiteSpaces } from './white-space';

/** What a type makes of a text. */
export interface Reading {
  /** With its white space normalised. */
  text: string;
  /** In a union, that of the member that took the text. */
  datatype: Datatype;
  /** Those of a list's items. */
  items?: Reading[];
  /** What the type asks for, if it refuses the text. */
  wanted?: string;
}

type Read = (text: string) => Reading;

export interface Reader {
  /** Heeds every facet. */
  read: Read;
  /** Heeds only the datatype, or the types that a list or a union holds. */
  parse: Read;
  normalise(text: string): string;
}

/** One text for all readings of one value. A text that has no value has no key. */
export function keyOf({ text, datatype, items, wanted }: Reading): string | undefined {
  if (wanted) return undefined;
  const value = items?.map(keyOf).join('\n') ?? datatype.key?.(text) ?? text;
  return `${datatype.family} ${value}`;
}

function atomParser(datatype: Datatype, normalise: Reader['normalise']): Read {
  const wanted = `a valid ${datatype.name}`;
  return (raw) => {
    const text = normalise(raw);
    return { text, datatype, wanted: datatype.isValid(text) ? undefined : wanted };
  };
}

function listParser(datatype: Datatype, item: LeafType): Read {
  const { read } = readerOf(item);
  return (raw) => {
    const text = collapse(raw);
    const items = itemsOf(text).map(read);
    const refused = items.find(({ wanted }) => wanted);
    const wanted = refused && `${refused.wanted} in place of ${quoted([refused.text])}`;
    return { text, datatype, items, wanted };
  };
}

/** The members of a union that a message names. */
const mostShown = 4;

function unionParser(datatype: Datatype, members: LeafType[]): Read {
  const readers = members.map(readerOf);
  return (text) => {
    const wishes = new Set<string>();
    for (const { read } of readers) {
      const reading = read(text);
      if (!reading.wanted) return reading;
      wishes.add(reading.wanted);
    }
    const shown = [...wishes].slice(0, mostShown);
    if (wishes.size === 0 || wishes.size > mostShown) shown.push('another type of its union');
    return { text, datatype, wanted: shown.join(', or ') };
  };
}

/** What a leaf's own `min` and `max` add. Of a number with an `xsd`, they are only a rough copy. */
function ownFacets(type: LeafType, { length }: Datatype): Facets {
  const { min, max } = type;
  if (length?.unit === 'characters') return { minLength: min, maxLength: max };
  if (type.xsd || !isNumeric(type)) return {};
  return { minInclusive: min?.toString(), maxInclusive: max?.toString() };
}

function patternConstraint(pattern: string): Constraint | [] {
  const holds = patternTest(pattern);
  const shown = pattern.length > 120 ? `${pattern.slice(0, 120)}…` : pattern;
  return holds ? { holds, wanted: `a match of the pattern ${shown}` } : [];
}

/** Gives what is wanted of a reading that is none of the `allowed` values. */
function enumeration(
  allowed: NonNullable<LeafType['enum']>,
  parse: Read,
): (reading: Reading) => string | undefined {
  const keys = new Set(allowed.map((value) => keyOf(parse(String(value)))));
  return (reading) => (keys.has(keyOf(reading)) ? undefined : `one of ${quoted(allowed)}`);
}

function compile(type: LeafType): Reader {
  const { xsd } = type;
  const base = xsd && builtIn(xsd.base);
  const datatype = base?.datatype ?? datatypeOfKind(type);
  const item = base?.item ? { kind: type.kind, xsd: { base: base.item } } : xsd?.item;
  let normalise = whiteSpaces[xsd?.whiteSpace ?? datatype.whiteSpace ?? 'collapse'];
  let parse = item ? listParser(datatype, item) : atomParser(datatype, normalise);
  if (xsd?.members) {
    parse = unionParser(datatype, xsd.members);
    normalise = (text) => parse(text).text;
  }
  const unlisted = type.enum && enumeration(type.enum, parse);
  const constraints = [
    ...constraintsOf({ ...base?.facets, ...xsd }, datatype),
    ...constraintsOf(ownFacets(type, datatype), datatype),
    ...(xsd?.patterns ?? []).flatMap(patternConstraint),
  ];

  function read(text: string): Reading {
    const reading = parse(text);
    const wanted =
      reading.wanted ??
      unlisted?.(reading) ??
      constraints.find(({ holds }) => !holds(reading.text))?.wanted;
    return wanted ? { ...reading, wanted } : reading;
  }

  return { read, parse, normalise };
}

const readers = /* @__PURE__ */ new WeakMap<LeafType, Reader>();

/** Each type is compiled once, as a schema is never changed in place. */
export function readerOf(type: LeafType): Reader {
  if (!readers.has(type)) readers.set(type, compile(type));
  return readers.get(type)!;
}
