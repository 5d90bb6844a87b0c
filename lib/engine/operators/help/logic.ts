import type { Help } from './help';

export const logicHelp: Help<'Logic'> = {
  equal: [
    'Compares for equality. Unlike in a spreadsheet, case counts in text, and 12 equals "12".',
    'country = "DE"',
    true,
  ],
  notEqual: [
    'Compares for a difference. Unlike in a spreadsheet, case counts in text.',
    'country <> "DE"',
    false,
  ],
  sameText: [
    'Whether two texts are equal in any case, as = is in a spreadsheet.',
    'SAMETEXT(country, "de")',
    true,
  ],
  exact: ['Whether two texts have the very same characters.', 'EXACT("1.0", 1)', false],
  less: [
    'Compares numbers, dates or text: a < b. Unlike in a spreadsheet, case counts in text.',
    '"9" < 10',
    true,
  ],
  atMost: [
    'Compares numbers, dates or text: a ≤ b. Unlike in a spreadsheet, case counts in text.',
    '0.1 + 0.2 <= 0.3',
    true,
  ],
  greater: [
    'Compares numbers, dates or text: a > b. Unlike in a spreadsheet, case counts in text.',
    'day > "2025-12-31"',
    true,
  ],
  atLeast: [
    'Compares numbers, dates or text: a ≥ b. Unlike in a spreadsheet, case counts in text.',
    'price >= 20',
    false,
  ],
  compare: ['-1, 0 or 1, as a is less than, equal to or greater than b.', 'COMPARE("a", "b")', -1],
  and: ['Whether all are true.', 'AND(price > 10, country = "FR")', false],
  or: ['Whether any is true.', 'OR(price > 10, country = "FR")', true],
  not: ['The opposite.', 'NOT(price > 10)', false],
  isNull: ['Whether a value is null. A missing one is not.', 'ISNULL(note)', true],
  isBlank: [
    'Whether a value is missing, null or, unlike in a spreadsheet, only spaces.',
    'ISBLANK(" ")',
    true,
  ],
  isNumber: [
    'Whether a value can be read as a number. Unlike in a spreadsheet, "12" can.',
    'ISNUMBER(name)',
    false,
  ],
  isError: ['Whether working out a value fails.', 'ISERROR(FIND("x", name))', true],
  toNumber: ['Reads a number, dropping leading zeros.', 'NUMBER("1.234,5", ",")', 1234.5],
  toText: [
    'Writes a value as text, by a spreadsheet’s pattern for a number or a date if one is given.',
    'TEXT(0.256, "0.0%")',
    '25.6%',
  ],
  toBoolean: ['Reads true, yes, y, on and numbers but 0 as true.', 'BOOLEAN("No")', false],
};
