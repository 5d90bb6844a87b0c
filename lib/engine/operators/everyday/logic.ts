import { amountText } from '../../../formats/table/numbers';
import { compare, equal } from '../../values/compare';
import { isBlank, readNumber, toNumber } from '../../values/convert';
import { refuse } from '../../values/fault';
import { asksAboutBlanks, asksIfEmpty, needsBothSides, settledBy } from '../blanks';
import { lazy } from '../lazy';
import type { Definition } from '../definition';
import { buildIsError, seeingErrorsAs } from '../errors';
import { overWrittenLists } from './written-lists';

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
  const isComma = mark === ',';
  const groupMarks = isComma ? /[.'\s](?=\d{3}(?!\d))/g : /[,'\s](?=\d{3}(?!\d))/g;
  const ungrouped = value.replace(groupMarks, '');
  const hasStrayPoint = isComma && ungrouped.includes('.');
  const number = hasStrayPoint ? undefined : readNumber(ungrouped.replace(mark, '.'));
  const read = number ?? readNumber(amountText(value.trim(), isComma ? ',' : '.'));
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
    blanks: settledBy({ decisive: false }),
    around: overWrittenLists({ decisive: false }),
    run: (...all: boolean[]) => !all.includes(false),
  },
  or: {
    inputs: '...value:boolean',
    output: 'boolean',
    blanks: settledBy({ decisive: true }),
    around: overWrittenLists({ decisive: true }),
    run: (...all: boolean[]) => all.includes(true),
  },
  not: { inputs: 'value:boolean', output: 'boolean', run: (value: boolean) => !value },
  isNull: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(([input]) => {
      return () => input!.get() === null;
    }),
  },
  isBlank: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(([input]) => {
      return () => isBlank(input!.get() ?? '');
    }),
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
  toBoolean: {
    inputs: 'value:boolean',
    output: 'boolean',
    aliases: 'boolean',
    run: (value: boolean) => value,
  },
} satisfies Record<string, Definition>;
