import { hasOwn } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { assemble } from '../../../base/safe-regex';
import { automaton } from './automaton';
import { blocks } from './blocks';
import { nameRest, nameStart } from './texts';

const maxLength = 20_000;
const maxNesting = 100;

/** The insides of the class that each of these escapes stands for. A capital is the complement. */
const classEscapes: Record<string, string> = {
  d: '\\p{Nd}',
  s: ' \\t\\n\\r',
  w: '\\p{L}\\p{M}\\p{N}\\p{S}',
  i: nameStart,
  c: nameRest,
};
const controlEscapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const category = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;
const quantifier = /[?*+]|\{(\d+)(?:,(\d*))?\}/y;

const literal = (code: number): string => `\\u{${code.toString(16)}}`;

function refuse(): never {
  throw new SvgWireError('bad-regex', 'The pattern cannot be read.');
}

/**
 * The test of a whole text against a regular expression of XSD. There is none for a pattern that
 * is malformed, is too big, or names a block that is not known.
 */
export function patternTest(pattern: string): ((text: string) => boolean) | undefined {
  if (pattern.length > maxLength) return undefined;
  try {
    return automaton(assemble(tokensOf(pattern), '', refuse).code);
  } catch (error) {
    if (error instanceof SvgWireError) return undefined;
    throw error;
  }
}

function propertyClass(name: string): string {
  if (category.test(name)) return `\\p{${name}}`;
  if (!name.startsWith('Is') || !hasOwn(blocks, name.slice(2))) refuse();
  return blocks[name.slice(2)]!.map(literal).join('-');
}

/** Groups, bars and quantifiers as JavaScript writes them, and a `RegExp` for each character. */
function tokensOf(pattern: string): (string | RegExp)[] {
  let at = 0;

  function take(text: string): boolean {
    const found = pattern.startsWith(text, at);
    if (found) at += text.length;
    return found;
  }

  function takeMatch(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = at;
    const match = sticky.exec(pattern);
    if (match) at = sticky.lastIndex;
    return match;
  }

  /** The code of one character, which may be escaped. */
  function character(): number {
    const [, plain, escaped = ''] = takeMatch(/([^\\])|\\([nrt]|[^a-zA-Z\d])/uy) ?? refuse();
    return (plain ?? controlEscapes[escaped] ?? escaped).codePointAt(0)!;
  }

  function classEscape(): string | undefined {
    const match = takeMatch(/\\(?:[dswic]|p\{([^}]*)\})/iy);
    if (!match) return undefined;
    const [text, property] = match;
    const letter = text[1]!.toLowerCase();
    const insides = property === undefined ? classEscapes[letter] : propertyClass(property);
    return letter === text[1] ? `[${insides}]` : `[^${insides}]`;
  }

  function range(): string {
    if (take('[')) refuse();
    const first = character();
    const last = takeMatch(/-(?![[\]]|-\[)/y) ? character() : first;
    return last < first ? refuse() : `[${literal(first)}-${literal(last)}]`;
  }

  /** Reads from after a `[`. JavaScript's classes do not nest, so lookahead does the subtracting. */
  function characterClass(depth: number): string {
    const negated = take('^');
    if (depth > maxNesting || take(']')) refuse();
    const parts: string[] = [];
    let subtracted = '';
    while (!take(']')) {
      if (subtracted) refuse();
      if (parts.length > 0 && take('-[')) subtracted = `(?!${characterClass(depth + 1)})`;
      else parts.push(classEscape() ?? range());
    }
    return subtracted + (negated ? `(?!${parts.join('|')})[^]` : `(?:${parts.join('|')})`);
  }

  function atom(): string {
    if (take('[')) return characterClass(0);
    if (take('.')) return '[^\\n\\r]';
    if (takeMatch(/[?*+\]]/y)) refuse();
    return classEscape() ?? literal(character());
  }

  function repeat(): string[] {
    const match = takeMatch(quantifier);
    // After an atom, a brace can only start a count.
    if (take('{')) refuse();
    if (!match) return [];
    const [text, least, most] = match;
    return most && Number(most) < Number(least) ? refuse() : [text];
  }

  const tokens: (string | RegExp)[] = [];
  let open = 0;
  while (at < pattern.length) {
    if (take('|')) tokens.push('|');
    else if (take('(')) {
      open++;
      if (open > maxNesting) refuse();
      tokens.push('(?:');
    } else if (take(')')) {
      if (open === 0) refuse();
      open--;
      tokens.push(')', ...repeat());
    } else tokens.push(new RegExp(`^${atom()}`, 'u'), ...repeat());
  }
  return open === 0 ? tokens : refuse();
}
