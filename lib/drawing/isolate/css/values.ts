import { TokenType } from '@csstools/css-tokenizer';
import type { Scope } from '../scope';
import { bareName, print, quote, splitAtCommas, trim, urlOf, withoutBlanks } from './syntax';
import type { Token } from './syntax';

/** Functions in which a plain string is an address. */
const TAKES_ADDRESSES = /^(image-set|image|src)$/;
/** In a file of its own, a drawing's rem is the browser's default size, not the page's. */
const REM = 16;
/** The most tokens that the name of a font family is taken to have. */
const LONGEST_FAMILY = 20;

/** A value whose addresses lead where they did in the drawing's own file, or nowhere. */
export function scopeValue(tokens: Token[], scope: Scope, base: string): string {
  function scopeUrl(url: string): string {
    const resolved = scope.address(url, base);
    if (resolved === undefined) return 'none';
    return /^#\w+$/.test(resolved) ? `url(${resolved})` : `url(${quote(resolved)})`;
  }

  function replace(token: Token): string | undefined {
    const { type, text, value, inside = [] } = token;
    const url = urlOf(token);
    if (url !== undefined) return scopeUrl(url);
    if (type === TokenType.Dimension && /\drem$/i.test(text)) return `${Number(value) * REM}px`;
    const takesAddresses = type === TokenType.Function && TAKES_ADDRESSES.test(bareName(token));
    return takesAddresses ? `${text}${print(inside, replaceAmongAddresses)})` : undefined;
  }

  function replaceAmongAddresses(token: Token): string | undefined {
    if (token.type === TokenType.String) return scopeUrl(token.value);
    // var() and its kin could bring in a string that was never checked.
    if (token.inside && urlOf(token) === undefined) return '';
    return replace(token);
  }

  return print(tokens, replace);
}

/** A declaration with its semicolon, or nothing if the tokens are not one. */
export function scopeDeclaration(
  [name, ...afterName]: Token[],
  scope: Scope,
  base: string,
): string {
  const [colon, ...afterColon] = trim(afterName);
  if (name?.type !== TokenType.Ident || colon?.type !== TokenType.Colon) return '';
  const bang = afterColon.findIndex(({ text }) => text === '!');
  const end = bang < 0 ? afterColon.length : bang;
  const value = scopeProperty(bareName(name), afterColon.slice(0, end), scope, base);
  const priority = scopeValue(afterColon.slice(end), scope, base);
  return `${name.text}:${value}${priority};`;
}

function scopeProperty(property: string, tokens: Token[], scope: Scope, base: string): string {
  const write = (list: Token[]): string => scopeValue(list, scope, base);
  const says = (word: string): boolean => tokens.some(({ value }) => value === word);

  // "light dark" would follow the system, and put a dark drawing on a light page.
  if (property === 'color-scheme' && says('light') && says('dark')) return 'inherit';
  if (property === 'src') {
    const sources = splitAtCommas(tokens).map(write);
    return sources.filter((source) => !source.startsWith('none')).join();
  }

  // A custom property may end up in either of these.
  const namesFonts = /^(--|font(-family)?$)/.test(property);
  const namesKeyframes = /^(--|animation(-name)?$)/.test(property);
  if (!namesFonts && !namesKeyframes) return write(tokens);
  return splitAtCommas(tokens)
    .map((item) => (namesFonts ? withOwnFont(item, scope) : item))
    .map((item) => (namesKeyframes ? withOwnKeyframes(item, scope) : item))
    .map(write)
    .join();
}

const isName = ({ type }: Token): boolean => type === TokenType.Ident || type === TokenType.String;

/** A family's name in lower case. It may be written as several words without quotes. */
export function familyOf(tokens: Token[]): string {
  const words = withoutBlanks(tokens).map(({ value }) => value);
  return words.join(' ').toLowerCase();
}

/** Puts the drawing's own face first. The name as drawn stays, in case that face fails to load. */
function withOwnFont(tokens: Token[], scope: Scope): Token[] {
  if (scope.fonts.size === 0) return tokens;
  // In the `font` shorthand, the family is whatever ends the list.
  for (let start = Math.max(0, tokens.length - LONGEST_FAMILY); start < tokens.length; start++) {
    const first = tokens[start]!;
    const own = isName(first) && scope.fonts.get(familyOf(tokens.slice(start)));
    if (!own) continue;
    const both = { ...first, text: `${own},${first.text}` };
    return [...tokens.slice(0, start), both, ...tokens.slice(start + 1)];
  }
  return tokens;
}

function withOwnKeyframes(tokens: Token[], scope: Scope): Token[] {
  return tokens.map((token) => {
    const own = isName(token) && scope.keyframes.get(token.value);
    return own ? { ...token, text: own } : token;
  });
}
