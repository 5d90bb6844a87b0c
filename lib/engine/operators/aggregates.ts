import { compare } from '../values/compare';
import { isBlank } from '../values/convert';
import { type Decimal, add, divide, whole } from '../values/decimal';
import type { Definition, Help } from './definition';
import { join } from './text';

function sum(values: Decimal[]): Decimal {
  let total: Decimal = 0;
  for (let at = 0; at < values.length; at++) total = add(total, values[at]!);
  return total;
}

const extreme = (order: number): Definition => ({
  inputs: '...values',
  output: 'any',
  fold(values: unknown[]) {
    let best;
    for (const value of values) {
      if (!isBlank(value) && (best === undefined || compare(value, best) === order)) best = value;
    }
    return best;
  },
});

function itemAt(values: unknown[], position: Decimal): unknown {
  const at = whole(position);
  return at < 0 ? values.at(at) : values[at - 1];
}

export const aggregates = {
  sum: { inputs: '...values:number', output: 'number', fold: sum },
  count: { inputs: '...values', output: 'number', fold: (values: unknown[]) => values.length },
  min: extreme(-1),
  max: extreme(1),
  average: {
    inputs: '...values:number',
    output: 'number',
    aliases: 'avg',
    fold: (values: Decimal[]) => (values.length ? divide(sum(values), values.length) : undefined),
  },
  join: {
    inputs: 'values:text separator:text?',
    output: 'text',
    fold: (values: string[], separator = ', ') => join(values, separator),
  },
  first: { inputs: 'values', output: 'any', fold: (values: unknown[]) => values[0] },
  last: { inputs: 'values', output: 'any', fold: (values: unknown[]) => values.at(-1) },
  itemAt: { inputs: 'values position:number', output: 'any', fold: itemAt },
} satisfies Record<string, Definition>;

export const aggregatesHelp: Help<typeof aggregates> = {
  sum: ['Adds all values. Over nothing it is 0.', 'SUM(lines.qty * lines.cost)', 13.1],
  count: ['How many values there are.', 'COUNT(lines)', 3],
  min: ['The least number, date or text.', 'MIN(lines.cost)', 0.7],
  max: ['The greatest number, date or text.', 'MAX(lines.qty, 2)', 5],
  average: ['The mean.', 'AVERAGE(lines.qty)', 3],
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
