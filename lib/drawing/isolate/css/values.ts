import { TokenType } from '@csstools/css-tokenizer';
import type { Scope } from '../scope';
import { bareName, isBlank, print, quote, splitAtCommas, trim, urlOf } from './syntax';
import type { Part } from './syntax';

/** Functions in which a plain string is an address. */
const TAKES_ADDRESSES = /^(image-set|image|src)$/;

/** A value whose addresses lead where they did in the drawing's own file, or nowhere. */
export function scopeValue(parts: Part[], scope: Scope, base: string): string {
  const address = (url: string): string => {
    const resolved = scope.address(url, base);
    if (resolved === undefined) return 'none';
    return /^#\w+$/.test(resolved) ? `url(${resolved})` : `url(${quote(resolved)})`;
  };
  const rewrite = (part: Part): string | undefined => {
    const url = urlOf(part);
    if (url !== undefined) return address(url);
    // In a file of its own, a drawing's rem is the browser's default size, not the page's.
    if (part.type === TokenType.Dimension && /\drem$/i.test(part.text)) {
      return `${Number(part.value) * 16}px`;
    }
    if (part.type !== TokenType.Function || !TAKES_ADDRESSES.test(bareName(part))) return undefined;
    const inside = print(part.inside ?? [], (each) => {
      if (each.type === TokenType.String) return address(each.value);
      // var() and its kin could bring in a string that was never checked.
      return urlOf(each) === undefined && each.inside ? '' : rewrite(each);
    });
    return `${part.text}${inside})`;
  };
  return print(parts, rewrite);
}

export function scopeDeclaration(head: Part[], scope: Scope, base: string): string {
  const [name, ...rest] = head;
  const [colon, ...all] = trim(rest);
  if (name?.type !== TokenType.Ident || colon?.type !== TokenType.Colon) return '';
  const bang = all.findIndex(({ text }) => text === '!');
  const parts = bang < 0 ? all : all.slice(0, bang);
  const property = bareName(name);
  const custom = property.startsWith('--');
  const plain = (list: Part[]): string => scopeValue(list, scope, base);

  let value: string;
  if (property === 'color-scheme' && parts.some((part) => part.value === 'light')) {
    // "light dark" would follow the system, and put a dark drawing on a light page.
    value = parts.some((part) => part.value === 'dark') ? 'inherit' : plain(parts);
  } else if (property === 'src') {
    const sources = splitAtCommas(parts).map(plain);
    value = sources.filter((source) => !source.startsWith('none')).join();
  } else if (custom || /^(font(-family)?|animation(-name)?)$/.test(property)) {
    const renamed = (list: Part[]): string => {
      if (!property.startsWith('anim')) list = withFontsRenamed(list, scope);
      return plain(property.startsWith('font') ? list : withKeyframesRenamed(list, scope));
    };
    value = splitAtCommas(parts).map(renamed).join();
  } else value = plain(parts);
  return `${name.text}:${value}${bang < 0 ? '' : plain(all.slice(bang))};`;
}

const isName = ({ type }: Part): boolean => type === TokenType.Ident || type === TokenType.String;

/** A family's name, which may be several words without quotes. */
export function familyOf(parts: Part[]): string {
  const words = parts.filter((part) => !isBlank(part)).map(({ value }) => value);
  return words.join(' ').toLowerCase();
}

/** Puts the drawing's own face first. The name as drawn stays, in case that face fails to load. */
export function withFontsRenamed(parts: Part[], scope: Scope): Part[] {
  if (scope.fonts.size === 0) return parts;
  // In the `font` shorthand, the family is whatever ends the list.
  for (let start = Math.max(0, parts.length - 20); start < parts.length; start++) {
    const part = parts[start]!;
    const own = isName(part) && scope.fonts.get(familyOf(parts.slice(start)));
    if (!own) continue;
    const both = { ...part, text: `${own},${part.text}` };
    return [...parts.slice(0, start), both, ...parts.slice(start + 1)];
  }
  return parts;
}

function withKeyframesRenamed(parts: Part[], scope: Scope): Part[] {
  return parts.map((part) => {
    const own = isName(part) && scope.keyframes.get(part.value);
    return own ? { ...part, text: own } : part;
  });
}
