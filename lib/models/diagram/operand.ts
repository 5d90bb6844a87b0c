import { NoValue } from '../../engine/program/no-value';
import type { Field } from './field';
import { isEmpty } from './empty';

export const invalid = /* @__PURE__ */ new NoValue('invalid');
export const failed = /* @__PURE__ */ new NoValue('failed');

const blanks = /* @__PURE__ */ new WeakMap<Field, NoValue>();

/** For an output that is empty or at fault, what a formula that reads it meets. */
export const spoiled = /* @__PURE__ */ new WeakMap<Field, NoValue>();

function blankOf(field: Field): NoValue {
  if (!blanks.has(field))
    blanks.set(field, new NoValue(field.attributes.type === 'input' ? 'blank' : 'empty'));
  return blanks.get(field)!;
}

/** A field's value as a formula reads it. It throws a `NoValue` if the field is blank or invalid. */
export function operandOf(field: Field): unknown {
  const { type, value, entry, error, options, formula } = field.attributes;
  if (formula && spoiled.has(field)) throw spoiled.get(field);
  const isUnfilled = (isEmpty(value) || value === false) && entry === undefined && !error;
  if (!isUnfilled && field.problem()) throw invalid;
  if (value == null || Number.isNaN(value)) throw blankOf(field);
  if (typeof value !== 'string') return value;
  if (!value.trim()) throw blankOf(field);
  // Text that already spells its number is left alone, so that 007 stays 007 in a concatenation.
  const number = type === 'input' && !options ? field.readNumber(value) : undefined;
  return number === undefined || number === Number(value) ? value : number;
}
