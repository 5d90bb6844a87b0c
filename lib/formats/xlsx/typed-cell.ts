import { isPlainNumber, toScaled } from '../values/exact-number';
import { leafText } from '../json/write';
import type { Cell, OutputColumn } from '../table/output';
import { daysOf } from './days';
import { PRECISION } from './read-cell';

/** A value as a sheet stores it. */
export interface TypedCell {
  type: 'text' | 'number' | 'boolean';
  stored: string;
  /** The number format that shows it as it was. */
  pattern?: string;
}

/** A spreadsheet's general format turns to an exponent past this many digits. */
const GENERAL_DIGITS = 11;

/**
 * A number or a boolean is stored as one. A text is stored as what its column holds, where it
 * spells that beyond doubt. Gives nothing for an empty cell.
 */
export function typedCell(value: Cell, kind: OutputColumn['kind']): TypedCell | undefined {
  const text = leafText(value);
  if (!text) return undefined;
  const isText = typeof value === 'string';
  const spellsBoolean = kind === 'boolean' && /^(true|false)$/i.test(text);
  if (typeof value === 'boolean' || spellsBoolean) {
    return { type: 'boolean', stored: /^t/i.test(text) ? '1' : '0' };
  }
  const spellsNumber = (kind === 'number' || kind === 'integer') && isPlainNumber(text);
  const typed = !isText || spellsNumber ? numberCell(text) : momentCell(text, kind);
  return typed ?? { type: 'text', stored: text };
}

/** Nothing for a number whose digits a spreadsheet would lose. Those far into a fraction may go. */
function numberCell(text: string): TypedCell | undefined {
  if (!Number.isFinite(Number(text))) return undefined;
  const [whole = '', fraction = ''] = text.replace('-', '').split('.');
  if (/e/i.test(text)) return { type: 'number', stored: text };
  const digits = String(toScaled(`${whole}.${fraction}`)[0]).length;
  const isLong = whole.length > GENERAL_DIGITS;
  if (whole.length > PRECISION || (isLong && digits > PRECISION)) return undefined;
  const needsPattern = isLong || (fraction.endsWith('0') && fraction.length <= PRECISION);
  const pattern = fraction ? `0.${'0'.repeat(fraction.length)}` : '0';
  return { type: 'number', stored: text, pattern: needsPattern ? pattern : undefined };
}

/** A cell has no zone, and no time finer than a millisecond, so such a moment stays text. */
function momentCell(text: string, kind: OutputColumn['kind']): TypedCell | undefined {
  const [, day, clock, fraction] =
    /^(\d{4}-\d\d-\d\d)?(?:(?:^|(?!^)T)(\d\d:\d\d(?::\d\d(\.\d{1,3})?)?))?$/.exec(text) ?? [];
  // A sample's column of times is guessed as text, so any column may hold a whole time.
  const isAllowed = day
    ? ['date', 'datetime', 'any'].includes(kind)
    : kind === 'time' || clock?.length === 'hh:mm:ss'.length;
  const days = isAllowed ? daysOf(text, 1900) : undefined;
  if (days === undefined) return undefined;
  const patterns = [day && 'yyyy\\-mm\\-dd', clock && `hh:mm:ss${fraction ? '.000' : ''}`];
  return { type: 'number', stored: String(days), pattern: patterns.filter(Boolean).join('\\ ') };
}
