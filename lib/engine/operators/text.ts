import { SvgWireError } from '../../base/errors';
import { type SafeRegex, safeRegex } from '../../base/safe-regex';
import type { Flow } from '../program/flow';
import { limits } from '../limits';
import { spend } from '../program/meter';
import type { Scope } from '../program/scope';
import type { CallTerm } from '../program/term';
import { isNothing, toText } from '../values/convert';
import { type Decimal, truncated } from '../values/decimal';
import { refuse } from '../values/fault';
import { skipsBlanks } from './blanks';
import { lazy } from './common';
import type { Definition, Help } from './definition';

export function checkLength(length: number): void {
  if (length <= limits.textLength) return spend(Math.max(length, 0) >> 2);
  const message = `The text would be longer than ${limits.textLength} characters. Make it shorter.`;
  throw new SvgWireError('text-too-long', message);
}

export function join(parts: string[], separator: string): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

/** A search for a long part may compare much of it at each place in the text. */
export function sought(part: string, text: string): string {
  spend((text.length * part.length) / 200 + text.length / 8);
  return part;
}

const regexes = /* @__PURE__ */ new Map<string, SafeRegex>();

/** A leading `(?i)` ignores case. */
function regexOf(pattern: string): SafeRegex {
  if (!regexes.has(pattern)) {
    spend(3000);
    if (regexes.size > 100) regexes.clear();
    const [start = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    regexes.set(pattern, safeRegex(pattern.slice(start.length), flags, spend));
  }
  return regexes.get(pattern)!;
}

/** Counts in code points, so that an emoji is never cut in half. */
const slice = (text: string, start: number, end?: number): string =>
  [...text].slice(start, end).join('');

export const count = (number: Decimal): number => Math.max(0, truncated(number));

export function position(number: Decimal): number {
  return count(number) || refuse(number, 'is not a position. The first is 1');
}

function substring(text: string, start: Decimal, length: Decimal = 1e9): string {
  const place = truncated(start);
  return slice(slice(text, place > 0 ? place - 1 : place), 0, count(length));
}

function filling(text: string, length: Decimal, fill = ' '): string {
  const lacking = count(length) - [...text].length;
  if (lacking <= 0 || !fill) return '';
  checkLength(lacking);
  const width = [...fill].length;
  return fill.repeat(lacking / width) + slice(fill, 0, lacking % width);
}

const capitalised = (word: string): string =>
  slice(word, 0, 1).toUpperCase() + slice(word, 1).toLowerCase();

function repeat(text: string, times: Decimal): string {
  if (truncated(times) < 0) refuse(times, 'is a negative number of times');
  checkLength(text.length * count(times));
  return text.repeat(count(times));
}

function replaceAt(text: string, start: Decimal, length: Decimal, fresh: string): string {
  if (truncated(length) < 0) refuse(length, 'is a negative length');
  const from = position(start) - 1;
  return join([slice(text, 0, from), slice(text, from + count(length))], fresh);
}

function replaceNth(text: string, old: string, fresh: string, occurrence: Decimal): string {
  const nth = position(occurrence);
  const parts = old ? text.split(sought(old, text)) : [];
  if (nth >= parts.length) return text;
  return join([parts.slice(0, nth).join(old), parts.slice(nth).join(old)], fresh);
}

function buildSplit(term: CallTerm, scope: Scope): Flow {
  const [text, separator] = term.inputs.map((input) => scope.flow(input!));
  const list = (): string[] | null | undefined => {
    const [value, mark] = [text!.get(), separator!.get()];
    if (isNothing(value)) return value;
    if (isNothing(mark)) return mark;
    const all = toText(value);
    const cut = sought(toText(mark), all);
    return all && cut ? all.split(cut) : [...all];
  };
  const part = (): unknown => {
    const parts = list();
    return parts && parts[term.output - 1];
  };
  const flow = scope.combine(term, [text!, separator!], part);
  if (term.output > 0) return flow;
  const cursor = scope.cursorOf(term);
  const open = [...flow.open, ...scope.open({ cursor, list, origin: term })];
  return { ...flow, open, get: () => cursor.item };
}

export const edit = (inputs: string, run: Definition['run'], aliases?: string): Definition => ({
  inputs: `text:text ${inputs}`,
  output: 'text',
  run,
  aliases,
});

const test = (port: string, run: (text: string, part: string) => boolean): Definition => ({
  inputs: `text:text ${port}:text`,
  output: 'boolean',
  run,
});

export const text = {
  concat: {
    inputs: '...text:text',
    output: 'text',
    aliases: 'concatenate',
    blanks: skipsBlanks,
    build: lazy((inputs) => () => {
      let result = '';
      for (let at = 0; at < inputs.length; at++) result += toText(inputs[at]!.get() ?? '');
      checkLength(result.length);
      return result;
    }),
  },
  split: { inputs: 'text:text separator:text', output: 'text', parts: 'part', build: buildSplit },
  upper: edit('', (text: string) => text.toUpperCase()),
  lower: edit('', (text: string) => text.toLowerCase()),
  proper: edit('', (text: string) => text.replace(/\p{L}[\p{L}\p{M}]*/gu, capitalised)),
  trim: edit('', (text: string) => text.trim()),
  trimAll: edit('', (text: string) => text.trim().replace(/ +/g, ' ')),
  repeat: edit('times:number', repeat, 'rept'),
  padStart: edit(
    'length:number fill:text?',
    (text: string, length: Decimal, fill?: string) => filling(text, length, fill) + text,
    'pad padLeft',
  ),
  padEnd: edit(
    'length:number fill:text?',
    (text: string, length: Decimal, fill?: string) => text + filling(text, length, fill),
    'padRight',
  ),
  length: { ...edit('', (text: string) => [...text].length, 'len'), output: 'number' },
  startsWith: test('start', (text, start) => text.startsWith(start)),
  endsWith: test('end', (text, end) => text.endsWith(end)),
  contains: test('part', (text, part) => text.includes(sought(part, text))),
  substring: edit('start:number length:number?', substring, 'mid'),
  left: edit('length:number?', (text: string, length: Decimal = 1) => substring(text, 1, length)),
  right: edit('length:number?', (text: string, length: Decimal = 1) =>
    substring(text, -count(length), length),
  ),
  replace: edit(
    'old:text new:text',
    (text: string, old: string, fresh: string) =>
      old ? join(text.split(sought(old, text)), fresh) : text,
    'substitute',
  ),
  replaceNth: edit('old:text new:text occurrence:number', replaceNth),
  replaceAt: edit('start:number length:number new:text', replaceAt),
  match: {
    ...test('pattern', (text, pattern) => regexOf(pattern).test(text)),
    aliases: 'matches regexMatch',
  },
  extract: edit(
    'pattern:text',
    (text: string, pattern: string) => {
      const match = regexOf(pattern).exec(text);
      return match?.[match.length > 1 ? 1 : 0];
    },
    'regexExtract',
  ),
  regexReplace: edit('pattern:text new:text', (text: string, pattern: string, fresh: string) =>
    regexOf(pattern).replace(text, fresh),
  ),
} satisfies Record<string, Definition>;

export const textHelp: Help<typeof text> = {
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
};
