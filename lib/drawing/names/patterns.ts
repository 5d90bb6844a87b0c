import { SvgWireError } from '../../base/errors';
import { splitFlags } from '../../base/regex-text';
import { rationed } from '../../base/safe-regex/ration';
import { regexPart } from '../../base/safe-regex/part';
import { namesIn, type Shape } from './shapes';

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

/** Gives the field's name in a value, or nothing if the value does not match. */
type ReadName = (value: string, isJoined?: boolean) => string | undefined;

/** A pattern that has been checked. */
interface Rule extends Pick<Pattern, 'type' | 'attribute'> {
  readName: ReadName;
}

/** The shapes that are fields, in their order. For each, the first pattern that matches counts. */
export function matchPatterns(
  shapes: Shape[],
  patterns: readonly Pattern[] = defaultPatterns,
): Match[] {
  if (!Array.isArray(patterns)) throw badPattern('The patterns must be an array.');
  const rules = patterns.map((pattern, index) => toRule(pattern, `Pattern ${index + 1}`));
  const matches: Match[] = [];
  rationed(() => {
    for (const shape of shapes) {
      const mapping = mappingOf(shape, rules);
      if (mapping) matches.push({ shape, mapping });
    }
  });
  return matches;
}

function mappingOf(shape: Shape, rules: Rule[]): FieldMapping | undefined {
  for (const rule of rules) {
    for (const { value, attribute, isJoined } of namesIn(shape, rule.attribute)) {
      const name = rule.readName(value, isJoined);
      if (!name) continue;
      const elementId = shape.id || value;
      return { dataId: value, name, elementId, type: rule.type, matchedAttribute: attribute };
    }
  }
  return undefined;
}

function toRule(pattern: Pattern, label: string): Rule {
  const { type, attribute, prefix, regex, ids } = pattern ?? {};
  if (type !== 'input' && type !== 'output') {
    throw badPattern(`${label} needs the type "input" or "output".`);
  }
  if ([prefix, regex, ids].filter((each) => each != null).length !== 1) {
    throw badPattern(`${label} needs exactly one of prefix, regex and ids.`);
  }
  if (typeof prefix === 'string') return { type, attribute, readName: byPrefix(prefix) };
  if (Array.isArray(ids)) return { type, attribute, readName: byIds(ids) };
  if (regex) return { type, attribute, readName: byRegex(regex) };
  throw badPattern(`${label} needs text as its prefix, or an array as its ids.`);
}

/** A prefix on a joined name is that of the first shape in it. */
function byPrefix(prefix: string): ReadName {
  return (value, isJoined) =>
    value.startsWith(prefix) && !(isJoined && prefix) ? value.slice(prefix.length) : undefined;
}

function byIds(ids: readonly string[]): ReadName {
  const wanted = new Set(ids);
  return (value) => (wanted.has(value) ? value : undefined);
}

/** Text may come from a settings file, so it is not trusted to run in the browser's own engine. */
function compiled(regex: RegExp | string): {
  exec(text: string): (string | undefined)[] | null | undefined;
} {
  // A global or sticky expression would carry its position from one shape to the next.
  if (typeof regex !== 'string') return new RegExp(regex, regex.flags.replace(/[gy]/g, ''));
  const { source, flags } = splitFlags(regex);
  return regexPart.get('A pattern whose regex is text').safeRegex(source, flags);
}

function byRegex(regex: RegExp | string): ReadName {
  const expression = compiled(regex);
  return (value) => {
    const found = expression.exec(value);
    return found ? (found[1] ?? value) : undefined;
  };
}

const badPattern = (message: string): SvgWireError => new SvgWireError('bad-pattern', message);
