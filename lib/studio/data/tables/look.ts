// The settings that make a column easy to read on a drawing.

import type { Table } from '../../api';
import { SCALES } from '../../inspector/colors/scale-editor';
import { nameColumn, numbersIn, type Row } from './columns';

export const TEMPERATURE = /temp|°|celsius|fahrenheit/i;

/** Light enough all along for a black label to be read on it. */
export const LIGHT_SCALE = ['#fbf3b9', '#a5d6b0', '#4a9fd0'];

/** Where half the rows lie in this share of the range, an even scale gives them one colour. */
const CROWDED = 0.08;
const FEWEST_FOR_QUANTILES = 20;
const QUANTILES = 6;

const NUMBER = /^([$€£¥]?)\s*[-+−]?\d[\d\s.,']*?(?:[.,](\d{1,2}))?\s*([^\d\s.,'][^\d]*)?$/;

/** A unit in brackets at the end of a column's name. Brackets may as well hold a year or a remark. */
const UNIT_IN_NAME =
  /\s*[([](%|°[CF]?|[$€£¥]|[kMG]?(?:Wh?|V|A|Pa|B|Hz)|[kcm]?m[²³23]?|[km]?g|m?[ls]|h|min|ppm|bar|dB|rpm|km\/h|m\/s)[)\]]$/;

/** Numbers from here on are hard to read unless their digits are grouped. Years lie below. */
const LARGE = 10_000;

function groupedFormat(numbers: readonly number[]): string | undefined {
  if (numbers.every((number) => Math.abs(number) < LARGE)) return undefined;
  return numbers.every(Number.isInteger) ? '#,##0' : '#,##0.00';
}

function isCrowded(numbers: readonly number[]): boolean {
  if (numbers.length < FEWEST_FOR_QUANTILES) return false;
  const sorted = Float64Array.from(numbers).sort();
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))]!;
  return at(0.75) > at(0.25) && at(0.75) - at(0.25) < (at(1) - at(0)) * CROWDED;
}

/** The sign that cells are written with, as in `12%`, `$20` or `21 °C`, which reading takes off. */
function signIn(written: readonly string[]): Table {
  const parts = written.map((cell): string[] => NUMBER.exec(cell.trim()) ?? []);
  const signs = new Set(
    parts.flatMap(([whole, before, , after]) => (whole ? before || after : [])),
  );
  const [sign] = signs;
  if (!sign || signs.size > 1) return {};
  const decimals = parts.reduce((most, [, , digits = '']) => Math.max(most, digits.length), 0);
  const fraction = decimals > 0 ? `.${'0'.repeat(decimals)}` : '';
  if (sign === '%') return { format: `0${fraction}%` };
  return parts.some(([, before]) => before)
    ? { format: `"${sign}"#,##0${fraction}` }
    : { unit: sign };
}

/** A column's name as a title: `temp_c` gives `Temp c`. */
function titleOf(column: string): string {
  const words = column.replace(/_|\.(?=\p{L})/gu, ' ').trim();
  return /^column \d+$|^$/.test(words) ? 'Value' : words[0]!.toUpperCase() + words.slice(1);
}

/** The name of the row, and then its value as the field writes it. */
export function tooltipFor(rows: readonly Row[], columns: readonly string[], shown: string): Table {
  const name = nameColumn(rows, columns);
  // The diagram finds a column that is simply called so.
  if (!name || name === shown || /^(name|label|title)$|[{}"]/i.test(name)) return { tooltip: true };
  const hidesValue = columns.some((column) => /^value$/i.test(column));
  return { tooltip: `{${name}}: {${hidesValue ? shown : 'value'}}` };
}

/** `written` are the column's cells as they stand in the file. */
export function lookFor(rows: readonly Row[], column: string, written: readonly string[]): Table {
  const numbers = numbersIn(rows, column);
  const sign = numbers.length > 0 ? signIn(written) : {};
  const isTemperature = numbers.length > 0 && TEMPERATURE.test(`${column} ${sign.unit}`);
  const unit = numbers.length > 0 && !sign.format ? UNIT_IN_NAME.exec(column)?.[1] : undefined;
  return {
    formula: column,
    legend: titleOf(unit ? column.replace(UNIT_IN_NAME, '') : column),
    scale: isTemperature ? [...SCALES['Cold to hot']!] : undefined,
    quantiles: isCrowded(numbers) ? QUANTILES : undefined,
    colors: undefined,
    steps: undefined,
    format: groupedFormat(numbers),
    unit,
    ...sign,
  };
}
