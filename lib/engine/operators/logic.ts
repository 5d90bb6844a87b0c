import { compare, equal } from '../values/compare';
import { isBlank, readNumber, toNumber, toText } from '../values/convert';
import { refuse } from '../values/fault';
import { formatNumber } from '../values/number-pattern';
import { lazy } from './common';
import type { Definition, Help } from './definition';

const ordering = (holds: (order: number) => unknown): Definition => ({
  inputs: 'a b',
  output: 'boolean',
  run: (a: unknown, b: unknown) => (isBlank(a) || isBlank(b) ? undefined : holds(compare(a, b))),
});

/** With a decimal mark given, the other mark and spaces may group the thousands. */
function parseNumber(value: unknown, mark?: string): unknown {
  if (isBlank(value)) return undefined;
  if (!mark || typeof value !== 'string') return toNumber(value);
  const groups = mark === ',' ? /[.'\s](?=\d{3}(?!\d))/g : /[,'\s](?=\d{3}(?!\d))/g;
  const text = value.replace(groups, '');
  const number =
    mark === ',' && text.includes('.') ? undefined : readNumber(text.replace(mark, '.'));
  return number ?? refuse(value, `is not a number with "${mark}" as its decimal mark`);
}

export const logic = {
  equal: { inputs: 'a b', output: 'boolean', run: equal },
  notEqual: { inputs: 'a b', output: 'boolean', run: (a: unknown, b: unknown) => !equal(a, b) },
  less: ordering((order) => order < 0),
  atMost: ordering((order) => order <= 0),
  greater: ordering((order) => order > 0),
  atLeast: ordering((order) => order >= 0),
  compare: { ...ordering((order) => order), output: 'number' },
  and: {
    inputs: '...value:boolean',
    output: 'boolean',
    run: (...all: boolean[]) => !all.includes(false),
  },
  or: {
    inputs: '...value:boolean',
    output: 'boolean',
    run: (...all: boolean[]) => all.includes(true),
  },
  not: { inputs: 'value:boolean', output: 'boolean', run: (value: boolean) => !value },
  isNull: {
    inputs: 'value',
    output: 'boolean',
    build: lazy(
      ([input]) =>
        () =>
          input!.get() === null,
    ),
  },
  isBlank: {
    inputs: 'value',
    output: 'boolean',
    build: lazy(
      ([input]) =>
        () =>
          isBlank(input!.get() ?? ''),
    ),
  },
  isNumber: {
    inputs: 'value',
    output: 'boolean',
    run: (value: unknown) => readNumber(value) !== undefined,
  },
  toNumber: {
    inputs: 'value decimalMark:text?',
    output: 'number',
    aliases: 'number value',
    run: parseNumber,
  },
  toText: {
    inputs: 'value pattern:text?',
    output: 'text',
    aliases: 'text string',
    run: (value: unknown, pattern?: string) =>
      pattern && !isBlank(value) ? formatNumber(toNumber(value), pattern) : toText(value),
  },
  toBoolean: {
    inputs: 'value:boolean',
    output: 'boolean',
    aliases: 'boolean',
    run: (value: boolean) => value,
  },
} satisfies Record<string, Definition>;

export const logicHelp: Help<typeof logic> = {
  equal: ['Compares for equality. Case counts in text.', 'country = "DE"', true],
  notEqual: ['Compares for a difference.', 'country <> "DE"', false],
  less: ['Compares numbers, dates or text: a < b.', '"9" < 10', true],
  atMost: ['Compares numbers, dates or text: a ≤ b.', '0.1 + 0.2 <= 0.3', true],
  greater: ['Compares numbers, dates or text: a > b.', 'day > "2025-12-31"', true],
  atLeast: ['Compares numbers, dates or text: a ≥ b.', 'price >= 20', false],
  compare: ['-1, 0 or 1, as a is less than, equal to or greater than b.', 'COMPARE("a", "b")', -1],
  and: ['Whether all are true.', 'AND(price > 10, country = "FR")', false],
  or: ['Whether any is true.', 'OR(price > 10, country = "FR")', true],
  not: ['The opposite.', 'NOT(price > 10)', false],
  isNull: ['Whether a value is null. A missing one is not.', 'ISNULL(note)', true],
  isBlank: ['Whether a value is missing, null or only spaces.', 'ISBLANK(" ")', true],
  isNumber: ['Whether a value can be read as a number.', 'ISNUMBER(name)', false],
  toNumber: ['Reads a number, dropping leading zeros.', 'NUMBER("1.234,5", ",")', 1234.5],
  toText: [
    'Writes a value as text, a number by a pattern if one is given.',
    'TEXT(0.256, "0.0%")',
    '25.6%',
  ],
  toBoolean: ['Reads true, yes, y, on and numbers but 0 as true.', 'BOOLEAN("No")', false],
};
