import { lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { placeAt } from '../place';
import { quoted } from '../quoted';

const token = /[{}[\],:"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])|true|false|null/y;
const stringPart = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const quote = /"/y;
const space = /[ \t\r\n]*/y;

const hints: [RegExp, string][] = [
  [/^$/, 'The text seems to be cut short.'],
  [/^\/[/*]/, 'JSON has no comments: remove it.'],
  [/^[\]}]/, 'Look for a comma after the last item.'],
  [/^['“”]/, 'JSON takes straight double quotes only.'],
  [/^-?(NaN|Inf)/, 'JSON has no NaN or Infinity: write null.'],
  [/^```/, 'Remove the code fence.'],
  [
    /^[\\\r\n\t]/,
    'In a string, write \\\\ for a backslash, \\n for a line break and \\t for a tab.',
  ],
];

/** Says where JSON goes wrong. Engines word that differently, and not all of them say where. */
export function syntaxError(text: string, firstLine: number, placeOf = placeAt): SvgWireError {
  const offset = faultOffset(text);
  const place = placeOf(text, offset);
  place.line += firstLine - 1;
  const rest = text.slice(offset, offset + 12);
  const usual = offset
    ? 'Look for a missing comma or quote.'
    : 'If it is CSV or XML, set `format`.';
  const hint = hints.find(([pattern]) => pattern.test(rest))?.[1] ?? usual;
  const found = rest ? `${quoted([rest])} is not expected. ` : '';
  return new SvgWireError(
    'bad-json',
    `Bad JSON at line ${place.line}, column ${place.column}: ${found}${hint}`,
    place,
  );
}

/** A mark as it stands, `key` for the name of a member, or `leaf` for any other single value. */
type TokenKind = string;

const valueStarts: TokenKind[] = ['{', '[', 'leaf'];

function kindOf(text: string, allowed: TokenKind[]): TokenKind {
  if (text === '"') return allowed.includes('key') ? 'key' : 'leaf';
  return /\w/.test(text) ? 'leaf' : text;
}

/** What may follow a token. `closer` is the mark that ends the innermost open object or list. */
function allowedAfter(kind: TokenKind, closer: string | undefined): TokenKind[] {
  switch (kind) {
    case '{':
      return ['key', '}'];
    case '[':
      return [...valueStarts, ']'];
    case 'key':
      return [':'];
    case ':':
      return valueStarts;
    case ',':
      return closer === '}' ? ['key'] : valueStarts;
    default:
      return closer ? [',', closer] : [];
  }
}

/** The offset of the first token that does not fit. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0];
    at += taken?.length ?? 0;
    return taken;
  };
  const takeRestOfString = (): boolean => {
    while (take(stringPart)) continue;
    return take(quote) !== undefined;
  };

  let allowed = valueStarts;
  for (;;) {
    take(space);
    const start = at;
    const taken = take(token);
    const kind = taken && kindOf(taken, allowed);
    if (!kind || !allowed.includes(kind)) return start;
    if (taken === '"' && !takeRestOfString()) return at;
    if (kind === '{' || kind === '[') closers.push(kind === '{' ? '}' : ']');
    if (kind === '}' || kind === ']') closers.pop();
    allowed = allowedAfter(kind, lastOf(closers));
  }
}
