import { isText, listOf, type Check } from '../../schema/checks';
import { isMembers } from '../../values/value';

/** The namespaces that a wildcard takes: only these, or all but these. `''` is no namespace. */
export interface Wildcard {
  only?: string[];
  except?: string[];
}

/** A part of an element's content model, which says in what order and number children come. */
export interface Particle extends Wildcard {
  kind: 'element' | 'any' | 'sequence' | 'choice' | 'all';
  /** For an element its member's name, and for a group that repeats the name of its view. */
  name?: string;
  parts?: Particle[];
  /** Each is 1 unless given. */
  min?: number;
  max?: number | 'unbounded';
}

export const minOf = ({ min = 1 }: Particle): number => min;
export const maxOf = ({ max = 1 }: Particle): number => (max === 'unbounded' ? Infinity : max);

export function takes({ only, except }: Wildcard, namespace: string): boolean {
  return only ? only.includes(namespace) : !except?.includes(namespace);
}

const areTexts = /* @__PURE__ */ listOf(isText);
const optional = (value: unknown, check: Check): boolean => value === undefined || check(value);

export const isWildcard: Check = (value) =>
  isMembers(value) && optional(value.only, areTexts) && optional(value.except, areTexts);

/** Whether a part of a saved schema is a `Particle`. */
export function isParticle(value: unknown, depth = 0): boolean {
  if (!isMembers(value) || !isWildcard(value) || depth > 256) return false;
  const { kind, name, parts, min, max } = value;
  const isCount: Check = (count) => Number.isInteger(count) && (count as number) >= 0;
  if (!optional(min, isCount) || !(max === 'unbounded' || optional(max, isCount))) return false;
  if (kind === 'element') return isText(name) && parts === undefined;
  if (kind === 'any') return parts === undefined;
  const areParts = listOf((part) => isParticle(part, depth + 1));
  return /^(sequence|choice|all)$/.test(String(kind)) && optional(name, isText) && areParts(parts);
}
