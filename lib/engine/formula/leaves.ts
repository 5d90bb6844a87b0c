// Reads the terms of a formula that hold no other: fixed values, tables and the names of fields.

import { valueKinds } from '../../formats/schema/value-kinds';
import { isPlainNumber } from '../../formats/values/exact-number';
import {
  type FieldTerm,
  KEY,
  type Literal,
  OTHER,
  type Scalar,
  branchSegment,
} from '../program/term';
import { readNumber } from '../values/convert';
import { multiply } from '../values/decimal';
import { takePercent } from './percent';
import type { Scanner } from './scanner';
import { bareName, keyword } from './syntax';

/** Keeps the digits as they were typed wherever a JavaScript number would not. */
export function numberLiteral(digits: string): Scalar | undefined {
  const number = readNumber(digits);
  if (number === undefined) return undefined;
  const text = isPlainNumber(digits) ? digits : String(number);
  return String(Number(text)) === text ? Number(text) : { number: text };
}

function takeNumber(scanner: Scanner): Scalar | undefined {
  const start = scanner.skipSpaces();
  // In -2 ^ 2 the sign belongs to the power, not to the number.
  if (scanner.peek(/^-[\d.]+(e[+-]?\d+)?\s*\^/i)) return undefined;
  const digits = scanner.take(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i);
  if (!digits) return undefined;
  const number = numberLiteral(digits) ?? scanner.fail('This number is too large', start);
  if (!takePercent(scanner, { isNumeral: true, isFirst: false })) return number;
  return numberLiteral(String(multiply(readNumber(digits)!, 0.01)));
}

/** Takes a text, a number, TRUE, FALSE or NULL, if one comes next. */
export function takeScalar(scanner: Scanner): Scalar | undefined {
  const quote = scanner.take(/^["'“]/);
  if (quote) return scanner.takeUpTo(quote === '“' ? '”' : quote);
  const word = scanner.peek(bareName);
  if (!word || !keyword.test(word)) return takeNumber(scanner);
  scanner.take(bareName);
  // A spreadsheet also writes TRUE().
  scanner.take(/^\(\)/);
  return JSON.parse(word.toLowerCase()) as Scalar;
}

/** After a `{`, whether a table follows: nothing at all, or a key and a colon. */
export function startsTable(scanner: Scanner): boolean {
  if (scanner.peek(/^}/)) return true;
  const start = scanner.at;
  const hasKey = takeScalar(scanner) !== undefined && scanner.peek(/^:/) !== undefined;
  scanner.at = start;
  return hasKey;
}

/** Takes the rest of a table, after its `{`. */
export function takeTable(scanner: Scanner): Literal {
  const takeCell = (): Scalar => {
    const value = takeScalar(scanner);
    return value === undefined ? scanner.expected('text or a number') : value;
  };
  const rows: [Scalar, Scalar][] = [];
  while (!scanner.take(/^}/)) {
    if (rows.length > 0 && !scanner.take(/^[,;]/)) scanner.expected('"," or "}"');
    const key = takeCell();
    if (!scanner.take(/^:/)) scanner.expected('":"');
    rows.push([key, takeCell()]);
  }
  return rows;
}

/** Takes a name, bare or in square brackets, if one comes next. */
export function takeName(scanner: Scanner): string | undefined {
  return scanner.take(/^\[/) ? scanner.takeUpTo(']') : scanner.take(bareName);
}

/** Takes a segment of a path that is no name: `~`, `*`, a branch such as `(text)`, or a number. */
function takeUnnamed(scanner: Scanner): number {
  if (scanner.take(/^~/)) return KEY;
  if (scanner.take(/^\*/)) return OTHER;
  const kind = valueKinds.find((each) => scanner.take(new RegExp(`^\\(${each}\\)`)));
  if (kind) return branchSegment(kind);
  return Number(scanner.take(/^\d+/) ?? scanner.expected('a name'));
}

/**
 * Takes the rest of `source!a.b`, `a.b` or `$.a`. Its first `name`, if it has one, has been taken.
 */
export function takeField(scanner: Scanner, name: string | undefined, position: number): FieldTerm {
  const isSource = name !== undefined && scanner.take(/^!(?!=)/) !== undefined;
  const first = isSource ? takeName(scanner) : name;
  if (first === undefined && !scanner.take(/^\$/)) scanner.expected('a value');
  const path: (string | number)[] = first === undefined ? [] : [first];
  while (scanner.take(/^\./)) path.push(takeName(scanner) ?? takeUnnamed(scanner));
  return { kind: 'field', source: isSource ? name : undefined, path, position };
}
