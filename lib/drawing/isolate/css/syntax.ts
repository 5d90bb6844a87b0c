import { tokenizer, TokenType } from '@csstools/css-tokenizer';
import { findLastIndex, lastOf } from '../../../base/built-ins';
import { checkLimit, newTally } from '../../limits';

/** A token. A function or an opening bracket also holds what is inside it. */
export interface Part {
  type: TokenType;
  /** As written. */
  text: string;
  /** With escapes decoded, and without quotes, `#`, `@` or a bracket. */
  value: string;
  inside?: Part[];
}

/** A declaration, or a rule with the contents of its braces. */
export interface Statement {
  head: Part[];
  block?: Part[];
}

const closerOf = ({ text }: Part): string => ({ '{': '}', '[': ']' })[text] ?? ')';

/**
 * Reads CSS into nested parts. What a browser would recover from is dropped here, so that the
 * text that `print` gives has the same structure for the browser as it had for us.
 */
export function parseCss(css: string, tally = newTally()): Part[] {
  tally('css', css.length);
  const top: Part[] = [];
  const open: Part[] = [];
  const tokens = tokenizer({ css: `${css}\n` });
  for (;;) {
    const [type, text, , , data] = tokens.nextToken();
    tally('tokens', 1);
    const value = String((data as { value?: unknown } | undefined)?.value ?? '');
    const part: Part = { type, text, value };
    const parent = lastOf(open);
    if (type === TokenType.EOF) break;
    if (parent && closerOf(parent) === text) {
      open.pop();
      continue;
    }
    if (type === TokenType.String) part.text = quote(value);
    // A stray token becomes a comment. If it were left out, `u)rl(` would close up into `url(`.
    else if (/^([)\]}]|CD[OC]|comment)/.test(type))
      Object.assign(part, { type: TokenType.Comment, text: '/**/' });
    else if (type.startsWith('bad') || text === '\\') part.text = ' ! ';
    (parent?.inside ?? top).push(part);
    if (type === TokenType.Function || /^[([{]/.test(type)) {
      part.inside = [];
      checkLimit('nesting', open.push(part));
    }
  }
  return top;
}

export function print(
  parts: Part[],
  each: (part: Part) => string | undefined = () => undefined,
): string {
  let css = '';
  for (const part of parts) {
    const { text, inside } = part;
    // Only with a whole string in it does a browser read url( as we did.
    const url = urlOf(part);
    const own = url === undefined ? undefined : `url(${quote(url)})`;
    css += each(part) ?? own ?? (inside ? text + print(inside, each) + closerOf(part) : text);
  }
  return css;
}

export const isBlank = ({ type }: Part): boolean =>
  type === TokenType.Whitespace || type === TokenType.Comment;

export function trim(parts: Part[]): Part[] {
  const start = parts.findIndex((part) => !isBlank(part));
  return parts.slice(start, findLastIndex(parts, (part) => !isBlank(part)) + 1);
}

export function splitAtCommas(parts: Part[]): Part[][] {
  const lists: Part[][] = [[]];
  for (const part of parts) {
    if (part.type === TokenType.Comma) lists.push([]);
    else lastOf(lists)?.push(part);
  }
  return lists.map(trim);
}

export function statementsOf(parts: Part[]): Statement[] {
  const statements: Statement[] = [];
  let head: Part[] = [];
  const end = (block?: Part[]): void => {
    const trimmed = trim(head);
    if (trimmed.length > 0) statements.push({ head: trimmed, block });
    head = [];
  };
  for (const part of parts) {
    if (part.type === TokenType.OpenCurly) end(part.inside);
    else if (part.type === TokenType.Semicolon) end();
    else head.push(part);
  }
  end();
  return statements;
}

/** The at-rule's name in lower case without a vendor prefix, or nothing for any other. */
export function atRuleOf({ head: [first] }: Statement): string | undefined {
  return first?.type === TokenType.AtKeyword ? bareName(first) : undefined;
}

export const bareName = ({ value }: Part): string => value.toLowerCase().replace(/^-[a-z]+-/, '');

/** The address in a `url()`, in either spelling. */
export function urlOf(part: Part): string | undefined {
  if (part.type === TokenType.URL) return part.value;
  if (part.type !== TokenType.Function || bareName(part) !== 'url') return undefined;
  return part.inside?.find(({ type }) => type === TokenType.String)?.value ?? '';
}

/** A CSS string. `<` is escaped too, so that the text stays whole if a page copies it as HTML. */
export function quote(text: string): string {
  return `"${text.replace(/["\\<\n\r\f]/g, (c) => `\\${c.charCodeAt(0).toString(16)} `)}"`;
}
