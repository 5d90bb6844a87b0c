// Puts the target's document together. An object or a list with nothing written in it is hollow,
// and is left out unless it is required.

import { hasOwn } from '../../../../base/built-ins';
import type { LeafKind, Type } from '../../../../formats/schema/schema';
import { setMember } from '../../../../formats/values/value';
import { leafOf } from '../../../compiler/conform';
import type { Copier } from '../../../compiler/copy';
import type { Convert } from '../../../compiler/leaf-kinds';
import type { Get, Items } from '../../../program/flow';
import { counted } from '../../../program/meter';
import { isBlank, isNothing, toText } from '../../../values/convert';
import { refuse } from '../../../values/fault';
import type { MappingRun } from './run';

type Output = Record<string, unknown>;

export function textLeaf({ takesBlank }: { takesBlank: boolean }): Convert {
  const convert = leafOf(toText, 'string', !takesBlank);
  return (value) =>
    typeof value === 'string' && (takesBlank || !isBlank(value))
      ? counted(value)
      : convert(counted(value));
}

export function leaf(kind: LeafKind, toKind: Convert): Convert {
  const convert = leafOf(toKind, kind, kind !== 'any');
  if (kind !== 'number') return (value) => convert(counted(value));
  return (value) => (Number.isFinite(value) ? value : convert(counted(value)));
}

export function asHollow<Value>(run: MappingRun, value: Value): Value {
  run.hollow.add(value);
  return value;
}

export const unlessHollow = (run: MappingRun, value: unknown): unknown =>
  run.hollow.has(value) ? undefined : value;

function withoutMissing(fields: Output): Output {
  const output = {};
  for (const name of Object.keys(fields)) {
    if (fields[name] !== undefined) setMember(output, name, fields[name]);
  }
  return output;
}

/** Leaves out the fields that are missing. */
export function objectWith(run: MappingRun, fields: Output, hasKeys = false): Output {
  let hasGap = false;
  let isWritten = hasKeys;
  for (const name in fields) {
    const value = fields[name];
    if (value === undefined) hasGap = true;
    else if (!isWritten && Object.prototype.hasOwnProperty.call(fields, name)) {
      isWritten = typeof value !== 'object' || !run.hollow.has(value);
    }
  }
  const output = hasGap ? withoutMissing(fields) : fields;
  return isWritten ? output : asHollow(run, output);
}

/** The same for XML, which has no empty list, and null only where a field may be nil. */
export function elementWith(
  run: MappingRun,
  fields: Output,
  nillable: string[] = [],
  hasKeys = false,
): Output {
  const output = withoutMissing(fields);
  const isWritten = ([name, value]: [string, unknown]): boolean => {
    if (value === null) return nillable.includes(name);
    return !run.hollow.has(value) && !(Array.isArray(value) && value.length === 0);
  };
  return hasKeys || Object.entries(output).some(isWritten) ? output : asHollow(run, output);
}

interface TextRules {
  nullable: boolean;
  hasAttributes: boolean;
  isOptional: boolean;
}

/** For an element that is not worth writing, or cannot be written, without its text. */
export function unlessNoText(run: MappingRun, output: Output, rules: TextRules): unknown {
  const text = output['#text'];
  if (text === null && rules.nullable) return output;
  if (!isNothing(text) && !(text === '' && rules.hasAttributes)) return output;
  return rules.isOptional && rules.hasAttributes ? undefined : asHollow(run, output);
}

/** Writes a wired field into an object that also has names from data. */
export function putField(
  run: MappingRun,
  output: Output,
  name: string,
  value: unknown,
  isRequired = false,
): void {
  if (value === undefined) return;
  if (hasOwn(output, name)) refuse(name, 'is a key, and also a field that is wired');
  if (isRequired || !run.hollow.has(value)) setMember<unknown>(output, name, value);
}

/** Writes a field whose name comes from data, and tells whether it did. */
export function putKeyed(
  run: MappingRun,
  output: Output,
  name: string | undefined,
  get: Get,
): boolean {
  const value = isNothing(name) ? undefined : unlessHollow(run, get());
  if (value === undefined) return false;
  if (hasOwn(output, name!)) refuse(name, 'is a key twice. Put GROUP between');
  setMember<unknown>(output, name!, value);
  return true;
}

export const attributeName = (key: string | undefined): string | undefined =>
  key && !key.startsWith('@') ? `@${key}` : key;

export function onlyIf(condition: unknown, get: Get): unknown {
  if (isNothing(condition)) return condition;
  return condition === false ? undefined : get();
}

/** A union gets the value of the first of its branches that has one. */
export function firstBranch(run: MappingRun, own: Get, ...others: Get[]): unknown {
  const isWritten = (value: unknown): boolean => !isNothing(value) && !run.hollow.has(value);
  const first = own();
  if (isWritten(first)) return first;
  for (const get of others) {
    const value = get();
    if (isWritten(value)) return value;
  }
  return first;
}

export const requiredList = (run: MappingRun, list: Items): Items =>
  list === undefined ? asHollow(run, []) : list;

export const copyAs =
  (type: Type, copier: Copier): Convert =>
  (value) =>
    copier.copy(counted(value), type, 0);

export function addItem(items: unknown[], item: unknown): void {
  if (item !== undefined) items.push(item);
}
