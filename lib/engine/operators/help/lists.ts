import type { Help } from './help';

export const listsHelp: Help<'Lists'> = {
  list: [
    'A list of single values. Two of one length pair by position.',
    '{1, 2} * {10, price}',
    [10, 39.98],
  ],
  sequence: [
    'Rows × columns numbers in one list, from 1 in steps of 1 unless told.',
    'SEQUENCE(3, 1, 10, 5)',
    [10, 15, 20],
  ],
  filter: [
    'The items for which a condition holds.',
    'FILTER(lines.qty, lines.sku = "pen")',
    [3, 5],
  ],
  sort: [
    'Orders items by a key, "asc" or "desc". Ties keep their order.',
    'SORT(lines.qty, lines.sku)',
    [1, 3, 5],
  ],
  distinct: ['The first item for each key.', 'DISTINCT(lines.sku)', ['pen', 'ink']],
  group: [
    'Gives each key once. Inside its loop, the list holds only the members of the group.',
    'EACH(GROUP(lines, lines.sku), SUM(lines.qty))',
    [8, 1],
  ],
  index: ['The position in the loop, or in the list given, from 1.', 'INDEX(lines)', [1, 2, 3]],
  all: [
    'Reaches past the current item: to the whole document, or to all within an outer list.',
    'EACH(lines, lines.qty & " of " & SUM(ALL(lines.qty)))',
    ['3 of 9', '1 of 9', '5 of 9'],
  ],
  orEmpty: ['A list with no items in place of one that is null or missing.', 'OREMPTY(note)', []],
  each: ['Works out a value once for each item.', 'EACH(lines, MAX(lines.qty, 2))', [3, 2, 5]],
  zip: [
    'Pairs lists by position, to the end of the shorter, with a warning if they differ.',
    'EACH(ZIP(lines, colours), lines.sku & " " & colours)',
    ['pen red', 'ink blue'],
  ],
  cross: [
    'Pairs every item of a list with every item of another.',
    'COUNT(CROSS(lines, colours))',
    6,
  ],
  lookup: [
    'The result of the first item whose key is equal, or nothing. A spreadsheet’s LOOKUP is TIER.',
    'LOOKUP("ink", lines.sku, lines.cost)',
    7.5,
  ],
};
