export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const months = 'jan feb mar apr may jun jul aug sep oct nov dec';
const parts =
  /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:[T ](\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?$/i;

/**
 * The ISO 8601 text that a cell stands for, under each order that gives a real day. A year of two
 * digits is not read, since its century would be a guess.
 */
export function dateReadings(cell: string): Map<DateOrder, string> {
  const readings = new Map<DateOrder, string>();
  const [, a = '', mark, b = '', c = '', hour, clock] = parts.exec(cell) ?? [];
  const time = hour ? `T${hour.padStart(2, '0')}${clock}` : '';
  const add = (order: DateOrder, year: string, month: string, day: string): void => {
    const number = Number(month) || months.split(' ').indexOf(month.slice(0, 3).toLowerCase()) + 1;
    if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(day)) return;
    const date = new Date(Date.UTC(2000, 0));
    date.setUTCFullYear(Number(year), number - 1, Number(day));
    if (date.getUTCMonth() === number - 1)
      readings.set(order, date.toISOString().slice(0, 10) + time);
  };
  add('ymd', a, b, c);
  add('dmy', c, b, a);
  // Those who write dots put the day first.
  if (mark !== '.') add('mdy', c, a, b);
  return readings;
}

/** The order that a cell in digits gives away: `25/12/2026` does, `03/04/2026` does not. */
export function orderShownBy(cell: string): DateOrder | undefined {
  if (!/^\d\d?[-/]\d/.test(cell)) return undefined;
  const [order, other] = dateReadings(cell).keys();
  return other ? undefined : order;
}
