import { addTo } from '../../base/add-to';
import { SvgWireError } from '../../base/errors';
import { rationed, safeRegex } from '../../base/safe-regex';
import type { Name } from './exporters';
import { propertyOf, type Shape } from './shapes';

export type FieldType = 'input' | 'output';

/** A rule for which shapes become fields. It has exactly one of `prefix`, `regex` and `ids`. */
export interface Pattern {
  type: FieldType;
  /** Where to look. By default, wherever the exporter put the shape's name. */
  attribute?: string;
  /** The field's name is the rest. */
  prefix?: string;
  /** The field's name is group 1, or else the whole value. */
  regex?: RegExp | string;
  /** The field's name is the whole value. */
  ids?: readonly string[];
}

/** A shape that a pattern matched. */
export interface FieldMapping {
  dataId: string;
  name: string;
  elementId: string;
  type: FieldType;
  matchedAttribute?: string;
}

export interface Match {
  shape: Shape;
  mapping: FieldMapping;
}

const defaultPatterns: Pattern[] = [
  { prefix: 'input-field-', type: 'input' },
  { prefix: 'input-', type: 'input' },
  { prefix: 'output-field-', type: 'output' },
  { prefix: 'output-', type: 'output' },
];

export function matchPatterns(
  shapes: Shape[],
  patterns: readonly Pattern[] = defaultPatterns,
): Match[] {
  if (!Array.isArray(patterns)) throw badPattern('The patterns must be an array.');
  const rules = patterns.map((pattern, index) => ({ ...pattern, read: reader(pattern, index) }));
  const matches: Match[] = [];
  const match = (shape: Shape): void => {
    for (const { type, attribute: wanted, read } of rules) {
      for (const { value, attribute } of wanted ? valuesOf(shape, wanted) : shape.names) {
        const name = read(value);
        if (!name) continue;
        const elementId = shape.id || value;
        const mapping = { dataId: value, name, elementId, type, matchedAttribute: attribute };
        matches.push({ shape, mapping });
        return;
      }
    }
  };
  rationed(() => shapes.forEach(match));
  return matches;
}

/** Finds the shapes of mappings that were made earlier, or by hand. */
export function matchMappings(
  shapes: Shape[],
  mappings: readonly FieldMapping[],
): { matches: Match[]; missing: FieldMapping[] } {
  const indexes = new Map<string, Map<string, Shape[]>>();
  const having = (attribute: string, wanted: string): Shape[] => {
    if (!indexes.has(attribute)) {
      const index = new Map<string, Shape[]>();
      for (const shape of shapes) {
        for (const { value } of attribute ? valuesOf(shape, attribute) : shape.names)
          addTo(index, value, shape);
      }
      indexes.set(attribute, index);
    }
    return indexes.get(attribute)?.get(wanted) ?? [];
  };

  const taken = new Set<Shape>();
  const matches: Match[] = [];
  const missing = mappings.filter((mapping) => {
    const { dataId, elementId, matchedAttribute = '' } = mapping;
    const lists = [having('id', elementId), having(matchedAttribute, dataId), having('', dataId)];
    const isFree = (each: Shape): boolean => !taken.has(each);
    const hasValue = (each: Shape): boolean =>
      [...each.names, ...valuesOf(each, matchedAttribute)].some(({ value }) => value === dataId);
    let shape = lists[0]!.find((each) => isFree(each) && hasValue(each));
    for (const list of lists) shape ??= list.find(isFree);
    shape ??= lists[0]!.find(hasValue) ?? lists.find(({ length }) => length)?.[0];
    if (!shape) return true;
    taken.add(shape);
    matches.push({ shape, mapping });
    return false;
  });
  return { matches, missing };
}

function valuesOf(shape: Shape, attribute: string): Name[] {
  const value = propertyOf(shape, attribute) ?? '';
  const written = (attribute === 'class' ? value.split(/\s+/) : [value]).filter(Boolean);
  const decoded = shape.names.filter((name) => name.attribute === attribute);
  return decoded.concat(written.map((each) => ({ value: each, attribute })));
}

/** A function from a value to the field name in it. */
function reader(pattern: Pattern, index: number): (value: string) => string | false | undefined {
  const { type, prefix, regex, ids } = pattern ?? {};
  const label = `Pattern ${index + 1}`;
  if (type !== 'input' && type !== 'output') {
    throw badPattern(`${label} needs the type "input" or "output".`);
  }
  if ([prefix, regex, ids].filter((each) => each != null).length !== 1) {
    throw badPattern(`${label} needs exactly one of prefix, regex and ids.`);
  }
  if (typeof prefix === 'string') {
    return (value) => value.startsWith(prefix) && value.slice(prefix.length);
  }
  if (Array.isArray(ids)) {
    const wanted = new Set(ids);
    return (value) => wanted.has(value) && value;
  }
  if (!regex) throw badPattern(`${label} needs text as its prefix, or an array as its ids.`);
  // A global or sticky expression would carry its position from one shape to the next.
  const expression =
    typeof regex === 'string'
      ? safeRegex(regex)
      : new RegExp(regex, regex.flags.replace(/[gy]/g, ''));
  return (value) => {
    const found = expression.exec(value);
    return found ? (found[1] ?? value) : undefined;
  };
}

const badPattern = (message: string): SvgWireError => new SvgWireError('bad-pattern', message);
