import { SvgWireError } from '../../../lib/base/errors';
import { values } from './formulas.js';
import { parseFormula } from '../../support/formulas.js';

export const ERROR = { error: true };

export function ourResult(formula) {
  try {
    return parseFormula(formula).evaluate((name) => values[name]);
  } catch (error) {
    if (error instanceof SvgWireError) return ERROR;
    throw error;
  }
}

/** A date as the number of days that a spreadsheet holds it as. */
export function asDays(text) {
  const isDate = /^\d{4}-\d\d-\d\d(T[\d:.]+Z?)?$/.test(text);
  return isDate ? Date.parse(text.replace(/(T[\d:.]+)$/, '$1Z')) / 864e5 + 25569 : NaN;
}

/** Numbers agree to 12 digits, which leaves room for a spreadsheet's binary arithmetic. */
export function agrees(ours, theirs) {
  if (theirs?.error) return ours === ERROR;
  if (typeof theirs !== 'number') return ours === theirs;
  const number = { string: asDays(ours), number: ours, bigint: Number(ours) }[typeof ours];
  return Math.abs(number - theirs) <= Math.abs(theirs) * 1e-12;
}
