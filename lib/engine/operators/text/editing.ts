import type { Flow } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { isNothing, toText } from '../../values/convert';
import { type Decimal, truncated } from '../../values/decimal';
import { refuse } from '../../values/fault';
import type { Definition } from '../definition';
import { checkLength, count, edit, join, position, slice, spendOnSearch } from '../everyday/text';

function cutAt(text: string, separator: string): string[] {
  spendOnSearch(separator, text);
  return text.split(separator);
}

/** What must be added to a text to bring it up to a length. */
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
  const parts = old ? cutAt(text, old) : [];
  if (nth >= parts.length) return text;
  return join([parts.slice(0, nth).join(old), parts.slice(nth).join(old)], fresh);
}

export function partsOf(value: unknown, mark: unknown): string[] | null | undefined {
  if (isNothing(value)) return value;
  if (isNothing(mark)) return mark;
  const all = toText(value);
  const cut = toText(mark);
  spendOnSearch(cut, all);
  return all && cut ? all.split(cut) : [...all];
}

function buildSplit(term: CallTerm, scope: Scope): Flow {
  const [text, separator] = term.inputs.map((input) => scope.flow(input!));
  const list = (): ReturnType<typeof partsOf> => partsOf(text!.get(), separator!.get());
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

export const editing = {
  split: { inputs: 'text:text separator:text', output: 'text', parts: 'part', build: buildSplit },
  proper: edit('', (text: string) => text.replace(/\p{L}[\p{L}\p{M}]*/gu, capitalised)),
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
  replace: edit(
    'old:text new:text',
    (text: string, old: string, fresh: string) => (old ? join(cutAt(text, old), fresh) : text),
    'substitute',
  ),
  replaceNth: edit('old:text new:text occurrence:number', replaceNth),
  replaceAt: edit('start:number length:number new:text', replaceAt),
} satisfies Record<string, Definition>;
