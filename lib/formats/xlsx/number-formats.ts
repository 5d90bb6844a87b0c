import { lastOf } from '../../base/built-ins';
import { isNumeric } from '../table/numbers';
import { itemsOf } from './elements';

/** What a cell's format says that its number is. */
export type NumberFormat =
  | { kind: 'number'; places: number }
  | { kind: 'date' | 'datetime' | 'time' | 'duration'; isFine: boolean }
  /** Digits with leading zeros. `around` is the text before each digit, and after the last. */
  | { kind: 'code'; around: string[] };

export const general: NumberFormat = { kind: 'number', places: 0 };

/** The formats that a workbook uses by number alone, each as a pattern of the same meaning. */
const builtIn: [pattern: string, ids: string][] = [
  ['0.00', '2 4 7 8 39 40 43 44'],
  ['y', '14 15 16 17 27 28 29 30 31 36 50 51 52 53 54 55 56 57 58 71 72 73 74 81'],
  ['h', '18 19 20 21 32 33 34 35 45 75 76 78'],
  ['y h', '22 77'],
  ['[h]', '46 79'],
  ['s.0', '47 80'],
];

const LONGEST = 255;
/** Quoted text, a character after `\`, `_` or `*`, brackets, words that hold date letters, the rest. */
const tokens = /"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|am\/pm|a\/p|./gisu;

/** The tokens of the section that shows positive numbers. */
function firstSection(pattern: string): string[] {
  const all: string[] = pattern.slice(0, LONGEST).match(tokens) ?? [];
  return all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
}

/** What a token shows as it is. Padding, colours and conditions show nothing. */
function shownBy(token: string): string {
  if (/^[_*[]/.test(token)) return '';
  return token.replace(/^\\|^"|"$/g, '');
}

function readPattern(pattern: string): NumberFormat {
  const section = firstSection(pattern);
  // Only a character that stands alone has a meaning. All longer tokens are literals or brackets.
  const signs = section.filter((token) => token.length === 1).join('');
  return momentFormat(section, signs) ?? codeFormat(section, signs) ?? plainFormat(signs);
}

function momentFormat(section: string[], signs: string): NumberFormat | undefined {
  const isFine = /s\.0/i.test(signs) || (/\.0/.test(signs) && !/[ymd]/i.test(signs));
  if (section.some((token) => /^\[(h+|m+|s+)\]$/i.test(token))) return { kind: 'duration', isFine };
  // A pattern with places for digits shows a number, whatever unit stands beside them.
  if (/[0#?]/.test(signs.replace(/s\.0+/i, 's'))) return undefined;
  const hasTime = /[hs]/i.test(signs);
  const hasDay = /[yd]|mmm/i.test(signs) || (/m/i.test(signs) && !hasTime);
  if (hasDay) return { kind: hasTime ? 'datetime' : 'date', isFine };
  return hasTime ? { kind: 'time', isFine } : undefined;
}

/** For a pattern of several zeros and literals, as that of a postcode or of `001-23-4567` is. */
function codeFormat(section: string[], signs: string): NumberFormat | undefined {
  if (/[#?.,%e@]/i.test(signs) || !/0.*0/.test(signs)) return undefined;
  const hasCurrency = section.some((token) => /^\[\$[^-\]]/.test(token));
  if (hasCurrency) return undefined;
  const around = [''];
  for (const token of section) {
    if (token === '0') around.push('');
    else around[around.length - 1] += shownBy(token);
  }
  return showsQuantity(around) ? undefined : { kind: 'code', around };
}

/**
 * Whether the literals around some digits make a quantity of them: with a unit, a currency, a sign,
 * a decimal mark, thousands or further digits. What such a cell shows is not the number that it holds.
 */
function showsQuantity(around: string[]): boolean {
  // Zeros before the digits, and full groups of three, keep both the number and the code.
  if (/^0*#+$|^###( ###)+$/.test(around.join('#').trim())) return false;
  const shown = around.join('1').trim();
  const suffix = lastOf(around)!.trim();
  const hasUnit = suffix !== '' && !/^[-/)]/.test(suffix);
  return hasUnit || isNumeric(shown) || /^[-+]?\d*[.,]?\d+$/.test(shown) || /\p{Sc}/u.test(shown);
}

function plainFormat(signs: string): NumberFormat {
  const isScaled = /%|e[+-]|,$/i.test(signs);
  const [, zeros = ''] = /\.(0+)/.exec(signs) ?? [];
  return { kind: 'number', places: isScaled ? 0 : zeros.length };
}

/** The format of each cell style, in the order that cells count them. */
export function readFormats(stylesXml: string): NumberFormat[] {
  const byId = new Map<string | undefined, NumberFormat>();
  for (const [pattern, ids] of builtIn) {
    for (const id of ids.split(' ')) byId.set(id, readPattern(pattern));
  }
  for (const { attributes } of itemsOf(stylesXml, 'numFmts', 'numFmt')) {
    byId.set(attributes.numFmtId, readPattern(attributes.formatCode ?? ''));
  }
  const styles = itemsOf(stylesXml, 'cellXfs', 'xf');
  return Array.from(styles, ({ attributes }) => byId.get(attributes.numFmtId) ?? general);
}
