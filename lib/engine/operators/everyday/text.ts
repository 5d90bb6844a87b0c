import { SvgWireError } from '../../../base/errors';
import { limits } from '../../limits';
import { spend } from '../../program/meter';
import { toText } from '../../values/convert';
import { type Decimal, truncated } from '../../values/decimal';
import { refuse } from '../../values/fault';
import { skipsBlanks } from '../blanks';
import type { Definition } from '../definition';
import { lazy } from '../lazy';

/** Refuses a text that would be too long, and counts the work of making any other. */
export function checkLength(length: number): void {
  if (length <= limits.textLength) return spend(Math.floor(Math.max(length, 0) / 4));
  const message = `The text would be longer than ${limits.textLength} characters. Make it shorter.`;
  throw new SvgWireError('text-too-long', message);
}

export function join(parts: string[], separator: string): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

/** Counts the work of a search, which may compare much of the part at each place in the text. */
export function spendOnSearch(part: string, text: string): void {
  spend((text.length * part.length) / 200 + text.length / 8);
}

function contains(text: string, part: string): boolean {
  spendOnSearch(part, text);
  return text.includes(part);
}

/** Counts in code points, so that an emoji is never cut in half. */
export const slice = (text: string, start: number, end?: number): string =>
  [...text].slice(start, end).join('');

export const count = (number: Decimal): number => Math.max(0, truncated(number));

export function position(number: Decimal): number {
  return count(number) || refuse(number, 'is not a position. The first is 1');
}

function substring(text: string, start: Decimal, length: Decimal = 1e9): string {
  const place = truncated(start);
  const rest = slice(text, place > 0 ? place - 1 : place);
  return slice(rest, 0, count(length));
}

/** An operator from a text, and these further inputs, to a text. */
export const edit = (inputs: string, run: Definition['run'], aliases?: string): Definition => ({
  inputs: `text:text ${inputs}`,
  output: 'text',
  run,
  aliases,
});

/** An operator that asks something of a text and one more. */
export const test = (port: string, run: (text: string, part: string) => boolean): Definition => ({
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
  upper: edit('', (text: string) => text.toUpperCase()),
  lower: edit('', (text: string) => text.toLowerCase()),
  trim: edit('', (text: string) => text.trim()),
  length: { ...edit('', (text: string) => [...text].length, 'len'), output: 'number' },
  startsWith: test('start', (text, start) => text.startsWith(start)),
  endsWith: test('end', (text, end) => text.endsWith(end)),
  contains: test('part', contains),
  substring: edit('start:number length:number?', substring, 'mid'),
  left: edit('length:number?', (text: string, length: Decimal = 1) => substring(text, 1, length)),
  right: edit('length:number?', (text: string, length: Decimal = 1) =>
    substring(text, -count(length), length),
  ),
} satisfies Record<string, Definition>;
