import type { Help } from './help';

export const commonHelp: Help<'Common'> = {
  constant: ['A fixed value.', 'CONSTANT("EUR")', 'EUR'],
  parameter: ['A value that the host gives by name for each run.', 'PARAMETER("vat", 0.2)', 0.2],
  default: [
    'The first input that is not missing, null or an empty cell.',
    'DEFAULT(note, "none")',
    'none',
  ],
  exists: ['Whether there is a value: not missing, null or an empty cell.', 'EXISTS(note)', false],
  if: [
    'One of two values. With no else it gives nothing, where a spreadsheet gives FALSE.',
    'IF(price > 10, "dear", "cheap")',
    'dear',
  ],
  ifs: [
    'The result after the first condition that holds. It is an error if none does.',
    'IFS(price > 50, "dear", price > 10, "fair", TRUE, "cheap")',
    'fair',
  ],
  ifError: [
    'A value, or the fallback if working it out fails or a lookup finds nothing.',
    'IFERROR(price / 0, "none")',
    'none',
  ],
  choose: ['The choice at a position from 1.', 'CHOOSE(2, "low", "mid", "high")', 'mid'],
  switch: [
    'The result after the first equal case, or else a last case with no result. Unlike in a spreadsheet, case counts, and no match gives nothing.',
    'SWITCH(country, "FR", "Paris", "DE", "Berlin", "unknown")',
    'Berlin',
  ],
  lookupTable: [
    'Translates a value by a fixed table.',
    'LOOKUPTABLE(country, {"DE": 49, "FR": 33})',
    49,
  ],
  call: ['Runs a function that the host gives by name.', 'CALL("initial", name)', 'A'],
  tier: [
    'The result at the greatest key that is not above the value. A list of keys and one of results may stand for the table.',
    'TIER(price, {0: "low", 10: "mid", 50: "high"})',
    'mid',
  ],
  interpolate: [
    'The result on a straight line between two keys of such a table. Outside it, an error.',
    'INTERPOLATE(5, {0: 999.8, 20: 998.2})',
    999.4,
  ],
};
