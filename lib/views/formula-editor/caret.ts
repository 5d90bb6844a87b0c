// What stands around the caret in a formula that is still being typed. The parser cannot say: it
// gives up at the first fault, and such a formula nearly always has one.

/** A stretch of a formula's text. */
export interface Span {
  start: number;
  end: number;
}

/** The innermost call that is open at the caret. */
export interface OpenCall {
  name: string;
  /** Which of its inputs the caret is in, from 0. */
  input: number;
}

interface Token extends Span {
  kind: 'text' | 'number' | 'name' | 'sign';
}

const text = /"(?:[^"]|"")*"?|'(?:[^']|'')*'?|“[^”]*”?/;
const number = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
/** A bracket that is still open ends before a sign, so that it does not swallow what follows. */
const bracketed = /\[(?:[^\][]|\]\])*\]|\[[^\][(),;&+*=<>"]*/;
const segment = `${bracketed.source}|[@#$]?[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*|[@#$]`;
const path = `(?:${segment})(?:(?:\\.|!(?!=))(?:${segment}|\\d+|[*~])?)*`;
const token = new RegExp(`(${text.source})|(${number.source})|(${path})|\\S`, 'gu');

function tokensOf(formula: string): Token[] {
  return [...formula.matchAll(token)].map(({ index, 0: whole, 1: text, 2: number, 3: name }) => {
    const span = { start: index, end: index + whole.length };
    if (text) return { ...span, kind: 'text' };
    if (number) return { ...span, kind: 'number' };
    return { ...span, kind: name ? 'name' : 'sign' };
  });
}

/**
 * What a completion would replace: the name or path at the caret, or else nothing at the caret.
 * There is none inside a text or a number.
 */
export function wordAt(formula: string, caret: number): Span | undefined {
  const found = tokensOf(formula).find(({ start, end }) => start < caret && caret <= end);
  if (!found || found.kind === 'sign') return { start: caret, end: caret };
  if (found.kind !== 'name') return undefined;
  const isUnclosed = /\[[^\]]*$/.test(formula.slice(found.start, found.end));
  return { start: found.start, end: isUnclosed ? caret : found.end };
}

/** What to mark for a fault at an offset: the token there, or the last one if that is the end. */
export function faultAt(formula: string, offset: number): Span | undefined {
  const tokens = tokensOf(formula);
  return tokens.find(({ end }) => end > offset) ?? tokens.pop();
}

export function callAt(formula: string, caret: number): OpenCall | undefined {
  // A bracket that only groups, and the brace of a list, have no name.
  const open: OpenCall[] = [];
  let name = '';
  for (const { kind, start, end } of tokensOf(formula.slice(0, caret))) {
    const written = formula.slice(start, end);
    if (written === '(' || written === '{') {
      open.unshift({ name: written === '(' ? name : '', input: 0 });
    } else if (written === ')' || written === '}') {
      open.shift();
    } else if ((written === ',' || written === ';') && open[0]) {
      open[0].input++;
    }
    name = kind === 'name' ? written : '';
  }
  return open.find((call) => call.name);
}
