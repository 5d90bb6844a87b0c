import type { Help } from './help';

export const textHelp: Help<'Text'> = {
  concat: [
    'Joins texts, skipping missing and null. Unlike in a spreadsheet, TRUE is "true".',
    'name & ", " & country',
    'Ada Lovelace, DE',
  ],
  split: [
    'Cuts text into a list. Its further outputs are the single parts.',
    'SPLIT(name, " ")#2',
    'Lovelace',
  ],
  upper: ['Changes to upper case.', 'UPPER(name)', 'ADA LOVELACE'],
  lower: ['Changes to lower case.', 'LOWER(country)', 'de'],
  proper: ['Starts each word with a capital.', 'PROPER("ada o\'neil")', "Ada O'Neil"],
  trim: [
    'Drops the spaces at both ends. Unlike in a spreadsheet, those inside stay.',
    'TRIM("  a b ")',
    'a b',
  ],
  trimAll: [
    'Also makes one space of several, as TRIM does in a spreadsheet.',
    'LEN(TRIMALL(" a   b "))',
    3,
  ],
  repeat: ['Repeats a text.', 'REPT("ab", 3)', 'ababab'],
  padStart: ['Fills up to a length, at the start.', 'PADSTART(42, 5, "0")', '00042'],
  padEnd: ['Fills up to a length, at the end.', 'PADEND(country, 4, ".")', 'DE..'],
  length: ['The number of characters.', 'LEN(name)', 12],
  startsWith: ['Whether text starts with another.', 'STARTSWITH(name, "Ada")', true],
  endsWith: ['Whether text ends with another.', 'ENDSWITH(name, "Ada")', false],
  contains: ['Whether text holds another.', 'CONTAINS(name, "Love")', true],
  substring: [
    'A part of text, counted from 1, or from the end if negative, which a spreadsheet refuses.',
    'SUBSTRING(name, 5, 4)',
    'Love',
  ],
  left: ['The first character, or several.', 'LEFT(name, 3)', 'Ada'],
  right: ['The last character, or several.', 'RIGHT(name, 4)', 'lace'],
  replace: ['Replaces every occurrence of a text.', 'REPLACE(day, "-", "")', '20260131'],
  replaceNth: [
    'Replaces one occurrence. SUBSTITUTE with four inputs is this.',
    'SUBSTITUTE(day, "-", "/", 2)',
    '2026-01/31',
  ],
  replaceAt: [
    'Replaces the characters at a position. REPLACE with four inputs is this.',
    'REPLACE(name, 2, 2, ".")',
    'A. Lovelace',
  ],
  match: [
    'Whether a regular expression matches. A spreadsheet’s MATCH is another thing.',
    'MATCH(name, "(?i)^ada")',
    true,
  ],
  extract: [
    'The first match of a regular expression, or its first group.',
    'EXTRACT(name, " (\\w)")',
    'L',
  ],
  regexReplace: [
    'Replaces every match of a regular expression.',
    'REGEXREPLACE(name, "(\\w+) (\\w+)", "$2, $1")',
    'Lovelace, Ada',
  ],
  find: ['Where a part starts, from 1. It is an error if it is not there.', 'FIND("L", name)', 5],
  search: [
    'The same in any case, with * for any text and ? for any character.',
    'SEARCH("l?c", name)',
    9,
  ],
  character: ['The character with this code. 10 is a line break.', 'CHAR(65)', 'A'],
  toBase64: ['Writes a text’s UTF-8 bytes in base64.', 'TOBASE64("Zoë")', 'Wm/Dqw=='],
  fromBase64: [
    'Reads base64, or its form for addresses, as UTF-8 text.',
    'FROMBASE64("Wm/Dqw==")',
    'Zoë',
  ],
  uuid: ['A random id, new for each item of the loop around it.', 'LEN(UUID())', 36],
};
