import { parse } from 'lossless-json';
import { messageOf, SvgWireError } from '../../core/errors';
import { exactNumber } from '../exact-number';
import { checkDepth, limits } from '../limits';
import { placeAt } from '../text';
import { isMembers, type Value } from '../value';

// Numbers that may not survive as a double: long, tiny, with an exponent or a last zero, or -0.
const fragileNumber =
  /(?:^|[:,[])\s*(?:-0|-?(?:[\d.]{16,}|0\.0{6}\d+|\d+\.\d*0|[\d.]+[eE][-+]?\d+))\s*(?:[,\]}]|$)/;

const hints: [RegExp, string][] = [
  [/^\/[/*]/, 'JSON has no comments: remove it.'],
  [/^[\]}]/, 'Look for a comma after the last item.'],
  [/^['“”]/, 'JSON takes straight double quotes only.'],
  [/^-?(NaN|Inf)/, 'JSON has no NaN or Infinity: write null.'],
  [/^```/, 'Remove the code fence.'],
  [/^$/, 'The text seems to be cut short.'],
];

/** Parses JSON and keeps every digit. `firstLine` is the line of the file that the text starts on. */
export function parseJson(text: string, firstLine = 1): Value {
  const value = fragileNumber.test(text)
    ? parseExactly(text, firstLine)
    : parseFast(text, firstLine);
  if (text.length > limits.depth * 2) checkNesting(value, 0);
  return value;
}

function parseFast(text: string, firstLine: number): Value {
  try {
    return JSON.parse(text) as Value;
  } catch {
    // Engines word their errors differently, and not all say where.
    return parseExactly(text, firstLine);
  }
}

function parseExactly(text: string, firstLine: number): Value {
  try {
    return parse(text, null, {
      parseNumber: exactNumber,
      onDuplicateKey: ({ newValue }) => newValue,
    }) as Value;
  } catch (error) {
    // All else that the parser throws is a full stack.
    if (!(error instanceof SyntaxError)) checkDepth(Infinity);
    const [, cause = messageOf(error), at = 0] =
      /(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    const place = placeAt(text, Number(at));
    place.line += firstLine - 1;
    const rest = text.slice(Number(at), Number(at) + 4);
    const hint = hints.find(([pattern]) => pattern.test(rest))?.[1] ?? 'Mend it there.';
    const message = `Bad JSON at line ${place.line}, column ${place.column}: ${cause}. ${hint}`;
    throw new SvgWireError('bad-json', message, place, error);
  }
}

function checkNesting(value: Value, depth: number): void {
  checkDepth(depth);
  if (!Array.isArray(value) && !isMembers(value)) return;
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof child === 'object') checkNesting(child, depth + 1);
  }
}

/** Whether text starts as JSON Lines does: a whole object or list on a line, and then another. */
export function startsAsJsonLines(text: string): boolean {
  const start = text.trimStart();
  const end = start.search(/[\r\n]/);
  if (end < 0 || !/^[{[]/.test(start) || !/^\s*[{[]/.test(start.slice(end))) return false;
  try {
    JSON.parse(start.slice(0, end));
    return true;
  } catch {
    return false;
  }
}
