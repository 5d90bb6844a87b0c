import { compare } from '../../values/compare';
import { isBlank, readNumber } from '../../values/convert';
import { type Decimal, RunningSum, divide, multiply, sum } from '../../values/decimal';
import { asksAboutBlanks, skipsBlanks } from '../blanks';
import type { Definition } from '../definition';

export const product = (values: Decimal[]): Decimal => values.reduce(multiply, 1);

export const mean = (values: Decimal[]): Decimal => divide(sum(values), values.length);

/** Over nothing it is missing. */
export const statistic = (of: (values: Decimal[]) => Decimal, aliases?: string): Definition => ({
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

/**
 * `side` is how the wanted value compares with the others: -1 for the least, 1 for the greatest.
 */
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

export const totals = {
  sum: {
    inputs: '...values:number',
    output: 'number',
    blanks: skipsBlanks,
    fold: sum,
    running: () => new RunningSum(),
  },
  product: statistic(product),
  count: counter((values) => values.length, 'countA'),
  countNumbers: counter(
    (values) => values.filter((value) => readNumber(value) !== undefined).length,
  ),
  min: extreme(-1),
  max: extreme(1),
  average: statistic(mean, 'avg'),
} satisfies Record<string, Definition>;
