import { isEmpty } from '../../models/diagram/empty';

export type Direction = 'ascending' | 'descending';

const numberOf = (value: unknown): number => (typeof value === 'object' ? NaN : Number(value));

/** Numbers come by size and before text, and `A2` before `A10`. Blanks are last either way. */
export function comparer(
  direction: Direction,
  locale?: string,
): (a: unknown, b: unknown) => number {
  const sign = direction === 'ascending' ? 1 : -1;
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
    const [x, y] = [numberOf(a), numberOf(b)];
    if (Number.isNaN(x) && Number.isNaN(y)) return sign * collator.compare(String(a), String(b));
    return sign * (Number(Number.isNaN(x)) - Number(Number.isNaN(y)) || x - y);
  };
}
