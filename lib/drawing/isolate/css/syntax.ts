import { tokenizer, TokenType, type CSSToken } from '@csstools/css-tokenizer';
import { findLastIndex, lastOf } from '../../../base/built-ins';
import { checkLimit, newTally } from '../../limits';

/** A word or a sign of CSS. A function or an opening bracket also holds what is inside it. */
export interface Token {
  type: TokenType;
  /** As written. */
  text: string;
  /** With escapes decoded, and without quotes, `#`, `@` or a bracket. */
  value: string;
  inside?: Token[];
}

/** A declaration, or a rule with the contents of its braces. */
export interface Statement {
  head: Token[];
  block?: Token[];
}

/** Gives the text to print for a token, or nothing to print it as it is. */
export type Replace = (token: Token) => string | undefined;

const CLOSERS = new Map([
  [TokenType.Function, ')'],
  [TokenType.OpenParen, ')'],
  [TokenType.OpenSquare, ']'],
  [TokenType.OpenCurly, '}'],
]);

/** Comments, the marks of HTML's comments, and brackets that close nothing. */
const MEANINGLESS = new Set([
  TokenType.Comment,
  TokenType.CDO,
  TokenType.CDC,
  TokenType.CloseParen,
  TokenType.CloseSquare,
  TokenType.CloseCurly,
]);

/**
 * Reads CSS into nested tokens. What a browser would recover from is dropped here, so that the
 * text that `print` gives has the same structure for the browser as it had for us.
 */
export function parseCss(css: string, tally = newTally()): Token[] {
  tally('css', css.length);
  const top: Token[] = [];
  const open: Token[] = [];
  const stream = tokenizer({ css: `${css}\n` });
  for (;;) {
    const found = stream.nextToken();
    const [type, text] = found;
    tally('tokens', 1);
    if (type === TokenType.EOF) return top;

    const parent = lastOf(open);
    if (parent && CLOSERS.get(parent.type) === text) {
      open.pop();
      continue;
    }
    const token = toToken(found);
    (parent?.inside ?? top).push(token);
    if (CLOSERS.has(type)) {
      token.inside = [];
      open.push(token);
      checkLimit('nesting', open.length);
    }
  }
}

function toToken([type, text, , , data]: CSSToken): Token {
  const value = String((data as { value?: unknown } | undefined)?.value ?? '');
  if (type === TokenType.String) return { type, text: quote(value), value };
  // These become an empty comment. If they were left out, `u)rl(` would close up into `url(`.
  if (MEANINGLESS.has(type)) return { type: TokenType.Comment, text: '/**/', value };
  // A lone `!` makes a browser drop the declaration, as it would for the broken token.
  const isBroken = type === TokenType.BadString || type === TokenType.BadURL || text === '\\';
  return { type, text: isBroken ? ' ! ' : text, value };
}

export function print(tokens: Token[], replace?: Replace): string {
  let css = '';
  for (const token of tokens) css += replace?.(token) ?? printOne(token, replace);
  return css;
}

function printOne(token: Token, replace?: Replace): string {
  // Only with a whole string in it does a browser read url( as we did.
  const url = urlOf(token);
  if (url !== undefined) return `url(${quote(url)})`;
  const { type, text, inside } = token;
  return inside ? text + print(inside, replace) + CLOSERS.get(type) : text;
}

export const isBlank = ({ type }: Token): boolean =>
  type === TokenType.Whitespace || type === TokenType.Comment;

export const withoutBlanks = (tokens: Token[]): Token[] =>
  tokens.filter((token) => !isBlank(token));

export function trim(tokens: Token[]): Token[] {
  const first = tokens.findIndex((token) => !isBlank(token));
  const last = findLastIndex(tokens, (token) => !isBlank(token));
  return tokens.slice(first, last + 1);
}

export function splitAtCommas(tokens: Token[]): Token[][] {
  const lists: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === TokenType.Comma) lists.push([]);
    else lastOf(lists)!.push(token);
  }
  return lists.map(trim);
}

export function statementsOf(tokens: Token[]): Statement[] {
  const statements: Statement[] = [];
  let head: Token[] = [];
  const endStatement = (block?: Token[]): void => {
    const trimmed = trim(head);
    if (trimmed.length > 0) statements.push({ head: trimmed, block });
    head = [];
  };
  for (const token of tokens) {
    if (token.type === TokenType.OpenCurly) endStatement(token.inside);
    else if (token.type === TokenType.Semicolon) endStatement();
    else head.push(token);
  }
  endStatement();
  return statements;
}

/** The bare name of an at-rule, or nothing for any other statement. */
export function atRuleOf({ head: [first] }: Statement): string | undefined {
  return first?.type === TokenType.AtKeyword ? bareName(first) : undefined;
}

/** A name in lower case, without a vendor prefix. */
export const bareName = ({ value }: Token): string => value.toLowerCase().replace(/^-[a-z]+-/, '');

/** The address in a `url()`, in either spelling. */
export function urlOf(token: Token): string | undefined {
  if (token.type === TokenType.URL) return token.value;
  if (token.type !== TokenType.Function || bareName(token) !== 'url') return undefined;
  return token.inside?.find(({ type }) => type === TokenType.String)?.value ?? '';
}

/** A CSS string. `<` is escaped too, so that the text stays whole if a page copies it as HTML. */
export function quote(text: string): string {
  const escape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
  return `"${text.replace(/["\\<\n\r\f]/g, escape)}"`;
}
