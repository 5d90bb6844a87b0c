import { lastOf } from '../../../base/built-ins';
import { holds } from '../../formatter/brackets';
import type { RunOptions } from '../../options';
import { compareTexts } from '../../values/compare';
import { isNumber, readNumber, toNumber, toText } from '../../values/convert';
import { type Decimal, multiply, order, sum } from '../../values/decimal';
import { refuse } from '../../values/fault';
import { readMoment } from '../../values/moment';
import { wildMatcher } from '../../values/wildcards';
import { product } from '../everyday/totals';
import { skipsBlanks, skipsBlanksInLists } from '../blanks';
import { timeBetween } from '../../values/date-arithmetic';
import type { Definition } from '../definition';
import { type Arrange, type Rows, buildOverRows, isFilled } from '../rows';

/** The port of the criterion. */
const CRITERION = 1;

type Test = (value: unknown) => boolean;

/** A criterion's number may be written `$1,000` or `50%`. */
function numberIn(text: string): Decimal | undefined {
  const digits = text.trim().replace(/^\p{Sc}|%$/gu, '');
  const isGrouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits);
  const number = readNumber(isGrouped ? digits.replaceAll(',', '') : digits);
  return number !== undefined && text.includes('%') ? multiply(number, 0.01) : number;
}

/** How a value lies to the wanted one: -1, 0 or 1, or nothing where it is of another kind. */
function rankerOf(wanted: string, options: RunOptions): (value: unknown) => number | undefined {
  const number = numberIn(wanted);
  const moment = number === undefined ? readMoment(wanted, options) : undefined;
  const word = wanted.toLowerCase();
  return (value) => {
    const own = typeof value === 'string' ? numberIn(value) : readNumber(value);
    if (number !== undefined) return own === undefined ? undefined : order(own, number);
    if (own !== undefined || !isFilled(value)) return undefined;
    const text = toText(value).toLowerCase();
    if (!moment) return compareTexts(text, word);
    const date = readMoment(value, options);
    return date && order(timeBetween(moment, date, options.timeZone), 0);
  };
}

/** Reads a spreadsheet's criterion: a value, a text with wildcards, or one such as `">=10"`. */
function criterionOf(criterion: unknown, options: RunOptions): Test | undefined {
  const [, sign = '', wanted = ''] = /^(<=|>=|<>|[<>=])?(.*)$/s.exec(toText(criterion))!;
  const isEquality = sign === '' || sign === '=' || sign === '<>';
  // `">" & limit` with no limit asks nothing.
  if (!wanted && !isEquality) return undefined;
  const rank = rankerOf(wanted, options);
  if (!isEquality) {
    if (/^\s*-?\d+,\d+\s*$/.test(wanted) && numberIn(wanted) === undefined) {
      refuse(criterion, 'has a comma in its number. Write a point');
    }
    return (value) => {
      const side = rank(value);
      return side !== undefined && holds({ sign, limit: 0 }, side);
    };
  }
  const matches = wildMatcher(wanted);
  const equals: Test = (value) => {
    if (!wanted || !isFilled(value)) return !wanted && !isFilled(value);
    if (/[*?~]/.test(wanted)) return !isNumber(value) && matches(toText(value));
    return rank(value) === 0;
  };
  return sign === '<>' ? (value) => !equals(value) : equals;
}

/** Totals the rows whose first value meets a criterion. */
export const whereMet =
  (total: (rows: Rows) => unknown, options: RunOptions): Arrange =>
  (rows) =>
  (criterion) => {
    const test = criterionOf(criterion, options);
    return test && total(rows.filter(([value]) => test(value)));
  };

const conditional = (inputs: string, total: (rows: Rows) => unknown): Definition => ({
  inputs,
  output: 'number',
  blanks: skipsBlanksInLists,
  build(term, scope) {
    const arrange = whereMet(total, scope.program.options);
    return buildOverRows(term, scope, { valuePort: CRITERION, arrange });
  },
});

const numbersIn = (values: unknown[]): Decimal[] => values.filter(isFilled).map(toNumber);

export const sumOfRows = (rows: Rows): Decimal => sum(numbersIn(rows.map((row) => lastOf(row))));

export const countOfRows = (rows: Rows): number => rows.length;

export function sumOfProducts(rows: Rows): () => Decimal {
  const complete = rows.filter((row) => row.every(isFilled));
  const total = sum(complete.map((row) => product(numbersIn(row))));
  return () => total;
}

export const columns = {
  sumIf: conditional('values criterion sums:number?', sumOfRows),
  countIf: conditional('values criterion', countOfRows),
  sumProduct: {
    inputs: '...values:number',
    output: 'number',
    blanks: skipsBlanks,
    build: (term, scope) => buildOverRows(term, scope, { arrange: sumOfProducts }),
  },
} satisfies Record<string, Definition>;
