import { limits, tooLarge } from '../limits';
import type { Facets } from '../schema/facets';
import type { LeafType, SimpleType } from '../schema/schema';
import { builtIn } from '../xml/simple/built-ins';
import type { Datatype } from '../xml/simple/datatype';
import { facetValue } from '../xml/simple/facets';
import { isNumeric } from '../xml/simple/kinds';
import { patternTest } from '../xml/simple/pattern';
import { isWithinLimits, maxParts } from '../xml/simple/saved';
import { collapse } from '../xml/simple/white-space';
import type { Definition } from './definition';

type Unchecked = (what: string) => void;

/** A name that is not known, and `anySimpleType`, allow any text. */
export function builtInType(name: string): LeafType {
  if (name === 'anyType') return { kind: 'any' };
  const entry = name === 'list' || name === 'union' ? undefined : builtIn(name);
  if (!entry) return { kind: 'string' };
  const type = { kind: entry.kind ?? 'string' };
  return withXsd({ ...type, ...shownBounds(type, entry.facets ?? {}) }, { base: name });
}

export function listType(item: LeafType): LeafType {
  return holding({ base: 'list', item });
}

/** With no members, as when none could be found, it allows any text. */
export function unionType(members: LeafType[]): LeafType {
  if (members.length === 0) return { kind: 'string' };
  const flat = members.flatMap((member) => {
    const isRestricted = member.enum ?? member.xsd?.patterns;
    return isRestricted ? member : (member.xsd?.members ?? member);
  });
  return holding({ base: 'union', members: [...new Set(flat)] });
}

/** Narrows a type by a restriction's facets. `unchecked` hears of those that it cannot hold. */
export function restrict(base: LeafType, facets: Definition[], unchecked: Unchecked): LeafType {
  const valuesOf = (name: string): string[] =>
    facets.flatMap(({ kind, attributes }) => (kind === name ? (attributes.value ?? []) : []));
  const allowed = valuesOf('enumeration');
  const type = { ...base, ...(allowed.length > 0 && { enum: allowed }) };
  const inherited = base.xsd ?? { base: 'string' };
  const datatype =
    base.xsd || base.kind === 'string' ? builtIn(inherited.base)?.datatype : undefined;
  const own = singleFacets(facets, datatype, unchecked);
  if (datatype?.family === 'QName' && allowed.length > 0) unchecked('enumeration of namespaces');

  const xsd = { ...inherited, ...own };
  const choices = valuesOf('pattern');
  if (choices.length > 0) {
    const pattern = choices.join('|');
    // Two malformed halves, such as `(a` and `b)`, could make a whole.
    const isHonoured = datatype && [pattern, ...choices].every(patternTest);
    if (isHonoured) xsd.patterns = [...new Set([...(xsd.patterns ?? []), pattern])];
    else unchecked(`pattern ${pattern}`);
  }
  if (datatype?.length?.unit !== 'characters') {
    return withXsd({ ...type, ...shownBounds(type, own) }, xsd);
  }
  const { minLength, maxLength, ...rest } = xsd;
  return withXsd({ ...type, ...bounds(minLength, maxLength) }, rest);
}

/** The facets of a restriction but for its enumerations and patterns. */
function singleFacets(
  facets: Definition[],
  datatype: Datatype | undefined,
  unchecked: Unchecked,
): Facets {
  const values: Record<string, string | number> = {};
  for (const { kind, attributes } of facets) {
    if (kind === 'assertion') unchecked(kind);
    if (attributes.value === undefined || kind === 'enumeration' || kind === 'pattern') continue;
    // XSD says that every qualified name has every length.
    if (datatype?.family === 'QName' && /length$/i.test(kind)) continue;
    const names = kind === 'length' ? ['minLength', 'maxLength'] : [kind];
    const value = datatype && facetValue(names[0]!, collapse(attributes.value), datatype);
    if (value === undefined) unchecked(kind);
    else for (const name of names) values[name] = value;
  }
  return values;
}

/** The least and the greatest of a type's numbers, where a JavaScript number can say them. */
function shownBounds(type: LeafType, facets: Facets): Pick<LeafType, 'min' | 'max'> {
  if (!isNumeric(type)) return {};
  const isInteger = type.kind === 'integer';
  const fits = isInteger ? Number.isSafeInteger : Number.isFinite;
  const bound = (inclusive?: string, exclusive?: string, step = 0): number | undefined => {
    const value = isInteger && exclusive ? Number(exclusive) + step : Number(inclusive);
    return fits(value) ? value : undefined;
  };
  return bounds(
    bound(facets.minInclusive, facets.minExclusive, 1),
    bound(facets.maxInclusive, facets.maxExclusive, -1),
  );
}

function bounds(min?: number, max?: number): Pick<LeafType, 'min' | 'max'> {
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

/** A plain string is saved with no `xsd`. */
function withXsd(type: LeafType, xsd: SimpleType): LeafType {
  const isPlain = xsd.base === 'string' && Object.keys(xsd).length === 1;
  return isPlain ? type : { ...type, xsd };
}

function holding(xsd: SimpleType): LeafType {
  if (isWithinLimits(xsd)) return { kind: 'string', xsd };
  const wayOut = `Give it fewer types, at most ${limits.depth} levels deep.`;
  throw tooLarge('The number of types in one list or union', maxParts, wayOut);
}
