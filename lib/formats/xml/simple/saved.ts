// Checks the simple types of a schema that comes from a saved file.

import { listOf } from '../../schema/checks';
import { limits } from '../../limits';
import { leafKinds, type SimpleType } from '../../schema/schema';
import { isMembers } from '../../values/value';
import { builtIn } from './built-ins';
import { facetValue } from './facets';
import { patternTest } from './pattern';

/** The types that one list or union may hold. Each is spelled out, so they can multiply. */
export const maxParts = 10_000;

/** Whether a type is within the limits, and it and all the types that it holds are sound. */
function everyPart(root: SimpleType, isSound: (part: unknown) => boolean): boolean {
  let parts = 0;
  const visit = (type: SimpleType, depth: number): boolean => {
    if (depth > limits.depth || !isSound(type)) return false;
    const inner = type.item ? [type.item] : (type.members ?? []);
    parts += inner.length;
    return (
      parts <= maxParts && inner.every(({ xsd }) => xsd === undefined || visit(xsd, depth + 1))
    );
  };
  return visit(root, 0);
}

export const isWithinLimits = (type: SimpleType): boolean => everyPart(type, () => true);

const isPattern = (value: unknown): boolean =>
  typeof value === 'string' && patternTest(value) !== undefined;
const isScalar = (value: unknown): boolean => /^(?:string|number|boolean)$/.test(typeof value);

/** All but its `xsd`, which is a part in its turn. */
function isLeafType(value: unknown): boolean {
  if (!isMembers(value)) return false;
  const { kind, enum: allowed = [], min = 0, max = 0 } = value;
  const isKind = leafKinds.some((each) => each === kind);
  return isKind && listOf(isScalar)(allowed) && typeof min === 'number' && typeof max === 'number';
}

function isSoundPart(value: unknown): boolean {
  if (!isMembers(value)) return false;
  const { base, patterns = [], item, members, ...facets } = value;
  const datatype = typeof base === 'string' && builtIn(base)?.datatype;
  if (!datatype) return false;
  const isFacet = ([name, saved]: [string, unknown]): boolean =>
    isScalar(saved) && facetValue(name, String(saved), datatype) === saved;
  return (
    (base === 'list' ? isLeafType(item) : item === undefined) &&
    (base === 'union' ? listOf(isLeafType)(members) : members === undefined) &&
    listOf(isPattern)(patterns) &&
    Object.entries(facets).every(isFacet)
  );
}

/** Whether a part of a saved schema is a `SimpleType`. */
export const isSimpleType = (value: unknown): boolean =>
  everyPart(value as SimpleType, isSoundPart);
