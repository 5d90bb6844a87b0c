import { SvgWireError } from '../../../base/errors';
import { type Decimal, approximate, order, subtract, tidy } from '../../values/decimal';
import type { Definition } from '../definition';
import { mean, statistic } from '../everyday/totals';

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

export const statistics = {
  median: statistic(median),
  stdev: statistic(deviation(1), 'stdevS'),
  stdevP: statistic(deviation(0)),
} satisfies Record<string, Definition>;
