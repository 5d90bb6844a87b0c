import { itemAt, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { compare } from '../values/compare';
import { isBlank, readNumber } from '../values/convert';
import {
  type Decimal,
  add,
  approximate,
  divide,
  multiply,
  order,
  subtract,
  tidy,
  whole,
} from '../values/decimal';
import { asksAboutBlanks, skipsBlanks, skipsBlanksInLists } from './blanks';
import type { Definition, Help } from './definition';
import { join } from './text';

export function sum(values: Decimal[]): Decimal {
  let total: Decimal = 0;
  for (let at = 0; at < values.length; at++) total = add(total, values[at]!);
  return total;
}

export const product = (values: Decimal[]): Decimal => values.reduce(multiply, 1);

const mean = (values: Decimal[]): Decimal => divide(sum(values), values.length);

function median(values: Decimal[]): Decimal {
  const sorted = [...values].sort(order);
  const middle = (values.length - 1) / 2;
  return mean(sorted.slice(Math.floor(middle), Math.ceil(middle) + 1));
}

/** `lost` is the degrees of freedom that the mean takes: 1 for a sample. */
const deviation =
  (lost: number) =>
  (values: Decimal[]): number => {
    if (values.length <= lost) {
      throw new SvgWireError('division-by-zero', 'STDEV needs at least two values.');
    }
    // Distances from one of the values are exact, so no digits are lost far from zero.
    const distances = values.map((value) => approximate(subtract(value, values[0]!)));
    const centre = distances.reduce((total, each) => total + each) / values.length;
    const squares = distances.reduce((total, each) => total + (each - centre) ** 2, 0);
    return tidy(Math.sqrt(squares / (values.length - lost)));
  };

/** Over nothing it is missing. */
const statistic = (of: (values: Decimal[]) => Decimal, aliases?: string): Definition => ({
  inputs: '...values:number',
  output: 'number',
  aliases,
  blanks: skipsBlanks,
  fold: (values: Decimal[]) => (values.length > 0 ? of(values) : undefined),
});

const counter = (counts: (values: unknown[]) => number, aliases?: string): Definition => ({
  inputs: '...values',
  output: 'number',
  aliases,
  blanks: asksAboutBlanks(),
  fold: counts,
});

const extreme = (side: number): Definition => ({
  inputs: '...values',
  output: 'any',
  blanks: skipsBlanks,
  prepareFold: (options) => (values: unknown[]) => {
    let best;
    for (const value of values) {
      if (isBlank(value)) continue;
      if (best === undefined || compare(value, best, options) === side) best = value;
    }
    return best;
  },
});

function itemAtPosition(values: unknown[], position: Decimal): unknown {
  const at = whole(position);
  return at < 0 ? itemAt(values, at) : values[at - 1];
}

export const aggregates = {
  sum: { inputs: '...values:number', output: 'number', blanks: skipsBlanks, fold: sum },
  product: statistic(product),
  count: counter((values) => values.length, 'countA'),
  countNumbers: counter(
    (values) => values.filter((value) => readNumber(value) !== undefined).length,
  ),
  min: extreme(-1),
  max: extreme(1),
  average: statistic(mean, 'avg'),
  median: statistic(median),
  stdev: statistic(deviation(1), 'stdevS'),
  stdevP: statistic(deviation(0)),
  join: {
    inputs: 'values:text separator:text?',
    output: 'text',
    blanks: skipsBlanksInLists,
    fold: (values: string[], separator = ', ') => join(values, separator),
  },
  first: { inputs: 'values', output: 'any', fold: (values: unknown[]) => values[0] },
  last: { inputs: 'values', output: 'any', fold: (values: unknown[]) => lastOf(values) },
  itemAt: { inputs: 'values position:number', output: 'any', fold: itemAtPosition },
} satisfies Record<string, Definition>;

export const aggregatesHelp: Help<typeof aggregates> = {
  sum: [
    'Adds all values. Over nothing it is 0. Unlike in a spreadsheet, a word is an error.',
    'SUM(lines.qty * lines.cost)',
    13.1,
  ],
  product: ['Multiplies all values.', 'PRODUCT(lines.qty)', 15],
  count: [
    'How many values there are. Unlike in a spreadsheet, text counts too.',
    'COUNT(lines)',
    3,
  ],
  countNumbers: [
    'How many values are numbers, as COUNT is in a spreadsheet.',
    'COUNTNUMBERS(name, price)',
    1,
  ],
  min: ['The least number, date or, unlike in a spreadsheet, text.', 'MIN(lines.cost)', 0.7],
  max: ['The greatest number, date or, unlike in a spreadsheet, text.', 'MAX(lines.qty, 2)', 5],
  average: ['The mean.', 'AVERAGE(lines.qty)', 3],
  median: ['The middle value, or the mean of the middle two.', 'MEDIAN(lines.qty)', 3],
  stdev: ['The standard deviation of a sample.', 'STDEV(lines.qty)', 2],
  stdevP: ['The standard deviation of a whole population.', 'STDEVP(2, 4)', 1],
  join: [
    'Joins all values into one text, with ", " unless told.',
    'JOIN(lines.sku, "+")',
    'pen+ink+pen',
  ],
  first: ['The first value.', 'FIRST(lines.qty)', 3],
  last: ['The last value.', 'LAST(lines.qty)', 5],
  itemAt: [
    'The value at a position from 1, or from the end if negative.',
    'ITEMAT(lines.sku, 2)',
    'ink',
  ],
};
