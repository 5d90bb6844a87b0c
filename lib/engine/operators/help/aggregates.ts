import type { Help } from './help';

export const aggregatesHelp: Help<'Aggregates'> = {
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
  sumIf: [
    'Adds the values that meet a criterion such as ">2" or "p*", or those beside them in "sums".',
    'SUMIF(lines.sku, "pen", lines.qty)',
    8,
  ],
  countIf: ['How many values meet such a criterion.', 'COUNTIF(lines.qty, ">2")', 2],
  sumProduct: [
    'Multiplies lists item by item, and adds the results.',
    'SUMPRODUCT(lines.qty, lines.cost)',
    13.1,
  ],
};
