import type { LeafKind, LeafType } from '../schema';
import type { Definition } from './definition';

const builtIns: [RegExp, LeafKind, min?: number, max?: number][] = [
  [/^(decimal|float|double)$/, 'number'],
  [/^(integer|long)$/, 'integer'],
  [/^int$/, 'integer', -(2 ** 31), 2 ** 31 - 1],
  [/^short$/, 'integer', -32768, 32767],
  [/^byte$/, 'integer', -128, 127],
  [/^(nonNegativeInteger|unsigned)/, 'integer', 0],
  [/^positiveInteger$/, 'integer', 1],
  [/^nonPositiveInteger$/, 'integer', undefined, 0],
  [/^negativeInteger$/, 'integer', undefined, -1],
  [/^boolean$/, 'boolean'],
  [/^date$/, 'date'],
  [/^dateTime/, 'datetime'],
  [/^time$/, 'time'],
  [/^anyType$/, 'any'],
];

export function builtInType(name: string): LeafType {
  const [, kind = 'string', min, max] = builtIns.find(([pattern]) => pattern.test(name)) ?? [];
  return { kind, ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

/** Narrows a type by a restriction's facets. `unchecked` hears of those that it cannot hold. */
export function restrict(
  base: LeafType,
  facets: Definition[],
  unchecked: (facet: string) => void,
): LeafType {
  const type = { ...base };
  const values: string[] = [];
  for (const { kind: facet, attributes } of facets) {
    const { value } = attributes;
    if (value === undefined || facet === 'whiteSpace') continue;
    const bound = Number(value);
    const step = facet.endsWith('Exclusive') ? 1 : 0;
    const fits = /length$/i.test(facet)
      ? base.kind === 'string'
      : /^m(in|ax)/.test(facet) && (base.kind === 'integer' || (base.kind === 'number' && !step));
    if (facet === 'enumeration') values.push(value);
    else if (!fits || !Number.isFinite(bound)) unchecked(facet);
    else {
      if (!facet.startsWith('max')) type.min = bound + step;
      if (!facet.startsWith('min')) type.max = bound - step;
    }
  }
  return values.length ? { ...type, enum: values } : type;
}
