import { amountText } from '../../formats/table/numbers';
import { formatValue } from '../formatter/format-value';
import { englishSigns } from '../formatter/signs';
import { compare, equal } from '../values/compare';
import { isBlank, readNumber, toNumber, toText } from '../values/convert';
import { refuse } from '../values/fault';
import { asksAboutBlanks, asksIfEmpty, needsBothSides, settledBy } from './blanks';
import { lazy } from './common';
import type { Definition, Help } from './definition';
import { buildIsError, seeingErrorsAs } from './errors';
import { overWrittenLists } from './series';

const ordering = (holds: (order: number) => unknown): Definition => ({
  inputs: 'a b',
  output: 'boolean',
  blanks: needsBothSides,
  prepare: (options) => (a: unknown, b: unknown) =>
    isBlank(a) || isBlank(b) ? undefined : holds(compare(a, b, options)),
});

const sameText = (same: (a: string, b: string) => boolean): Definition => ({
  inputs: 'a:text b:text',
  output: 'boolean',
  run: same,
});

/** With a decimal mark given, the other mark and spaces may group the thousands. */
function parseNumber(value: unknown, mark?: string): unknown {
  if (isBlank(value)) return undefined;
  if (!mark || typeof value !== 'string') return toNumber(value);
  const groups = mark === ',' ? /[.'\s](?=\d{3}(?!\d))/g : /[,'\s](?=\d{3}(?!\d))/g;
  const text = value.replace(groups, '');
  const number =
    mark === ',' && text.includes('.') ? undefined : readNumber(text.replace(mark, '.'));
  const read = number ?? readNumber(amountText(value.trim(), mark === ',' ? ',' : '.'));
  return read ?? refuse(value, `is not a number with "${mark}" as its decimal mark`);
}

export const logic = {
  equal: { inputs: 'a b', output: 'boolean', blanks: asksIfEmpty(), run: equal },
  notEqual: {
    inputs: 'a b',
    output: 'boolean',
    blanks: asksIfEmpty(needsBothSides),
    run: (a: unknown, b: unknown) => !equal(a, b),
  },
  sameText: sameText((a, b) => a.toLowerCase() === b.toLowerCase()),
  exact: sameText((a, b) => a === b),
  less: ordering((order) => order < 0),
  atMost: ordering((order) => order <= 0),
  greater: ordering((order) => order > 0),
  atLeast: ordering((order) => order >= 0),
  compare: { ...ordering((order) => order), output: 'number' },
  and: {
    inputs: '...value:boolean',
    output: 'boolean',
    blanks: settledBy(false),
    around: overWrittenLists(false),
    run: (...all: boolean[]) => !all.includes(false),
  },
  or: {
    inputs: '...value:boolean',
    output: 'boolean',
    blanks: settledBy(true),
    around: overWrittenLists(true),
    run: (...all: boolean[]) => all.includes(true),
  },
  not: { inputs: 'value:boolean', output: 'boolean', run: (value: boolean) => !value },
  isNull: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(
      ([input]) =>
        () =>
          input!.get() === null,
    ),
  },
  isBlank: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(
      ([input]) =>
        () =>
          isBlank(input!.get() ?? ''),
    ),
  },
  isNumber: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(''),
    around: seeingErrorsAs(''),
    run: (value: unknown) => readNumber(value) !== undefined,
  },
  isError: { inputs: 'value', output: 'boolean', build: buildIsError },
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
    prepare: (options) => (value: unknown, pattern?: string) =>
      pattern && !isBlank(value)
        ? formatValue(value, pattern, englishSigns, options)
        : toText(value),
  },
  toBoolean: {
    inputs: 'value:boolean',
    output: 'boolean',
    aliases: 'boolean',
    run: (value: boolean) => value,
  },
} satisfies Record<string, Definition>;

export const logicHelp: Help<typeof logic> = {
  equal: [
    'Compares for equality. Unlike in a spreadsheet, case counts in text, and 12 equals "12".',
    'country = "DE"',
    true,
  ],
  notEqual: [
    'Compares for a difference. Unlike in a spreadsheet, case counts in text.',
    'country <> "DE"',
    false,
  ],
  sameText: [
    'Whether two texts are equal in any case, as = is in a spreadsheet.',
    'SAMETEXT(country, "de")',
    true,
  ],
  exact: ['Whether two texts have the very same characters.', 'EXACT("1.0", 1)', false],
  less: [
    'Compares numbers, dates or text: a < b. Unlike in a spreadsheet, case counts in text.',
    '"9" < 10',
    true,
  ],
  atMost: [
    'Compares numbers, dates or text: a ≤ b. Unlike in a spreadsheet, case counts in text.',
    '0.1 + 0.2 <= 0.3',
    true,
  ],
  greater: [
    'Compares numbers, dates or text: a > b. Unlike in a spreadsheet, case counts in text.',
    'day > "2025-12-31"',
    true,
  ],
  atLeast: [
    'Compares numbers, dates or text: a ≥ b. Unlike in a spreadsheet, case counts in text.',
    'price >= 20',
    false,
  ],
  compare: ['-1, 0 or 1, as a is less than, equal to or greater than b.', 'COMPARE("a", "b")', -1],
  and: ['Whether all are true.', 'AND(price > 10, country = "FR")', false],
  or: ['Whether any is true.', 'OR(price > 10, country = "FR")', true],
  not: ['The opposite.', 'NOT(price > 10)', false],
  isNull: ['Whether a value is null. A missing one is not.', 'ISNULL(note)', true],
  isBlank: [
    'Whether a value is missing, null or, unlike in a spreadsheet, only spaces.',
    'ISBLANK(" ")',
    true,
  ],
  isNumber: [
    'Whether a value can be read as a number. Unlike in a spreadsheet, "12" can.',
    'ISNUMBER(name)',
    false,
  ],
  isError: ['Whether working out a value fails.', 'ISERROR(FIND("x", name))', true],
  toNumber: ['Reads a number, dropping leading zeros.', 'NUMBER("1.234,5", ",")', 1234.5],
  toText: [
    'Writes a value as text, by a spreadsheet’s pattern for a number or a date if one is given.',
    'TEXT(0.256, "0.0%")',
    '25.6%',
  ],
  toBoolean: ['Reads true, yes, y, on and numbers but 0 as true.', 'BOOLEAN("No")', false],
};
