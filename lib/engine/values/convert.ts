import { SvgWireError } from '../../base/errors';
import { ExactNumber, isPlainNumber } from '../../formats/values/exact-number';
import { splitAmount } from '../../formats/table/money';
import { amountText } from '../../formats/table/numbers';
import { limits } from '../limits';
import { type Decimal, exact, isWhole, scaled } from './decimal';
import { refuse, show } from './fault';

export const isNothing = (value: unknown): value is null | undefined =>
  value === undefined || value === null;

/** An empty cell or input, which is missing wherever a number, a truth or a date is needed. */
export const isBlank = (value: unknown): boolean => typeof value === 'string' && !value.trim();

export const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber;

const numeral = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

/** The number that a value spells, if it spells one. */
export function readNumber(value: unknown): Decimal | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string' && !isNumber(value)) return undefined;
  const text = String(value).trim();
  if (text.length > limits.digits || !numeral.test(text)) return undefined;
  if (!Number.isFinite(Number(text))) return undefined;
  return text.length < 16 ? Number(text) : exact(scaled(text));
}

/** Text as people type money. Bare digits count only with both marks: `1,2` may be a list. */
function readMoney(text: string): Decimal | undefined {
  if (text.length > limits.digits) return undefined;
  if (!splitAmount(text) && !(text.includes('.') && text.includes(','))) return undefined;
  const [point, comma] = [amountText(text, '.'), amountText(text, ',')];
  if (!point || !comma || point === comma) return readNumber(point ?? comma);
  throw new SvgWireError(
    'ambiguous-number',
    `${show(text)} is ambiguous: it may be ${point} or ${comma}. ` +
      'Set `decimal` for a table, or give the mark as in NUMBER(value, ".").',
  );
}

export function toNumber(value: unknown): Decimal {
  if (typeof value === 'boolean') return Number(value);
  const number =
    readNumber(value) ?? (typeof value === 'string' ? readMoney(value.trim()) : undefined);
  return number ?? refuse(value, 'is not a number');
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(toNumber(value));
  if (value instanceof ExactNumber) return value.spelling ?? value.text;
  if (isNumber(value) || typeof value === 'boolean') return String(value);
  if (value instanceof Date && value.toJSON()) return value.toJSON();
  return refuse(value, 'is not text. Pick one value from it');
}

export function toBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  const word = isNumber(value) ? String(Number(value)) : toText(value).trim();
  if (/^(true|yes|y|on|1)$/i.test(word)) return true;
  if (/^(false|no|n|off|0)$/i.test(word)) return false;
  return refuse(value, 'is neither true nor false. Compare it with something');
}

/** A condition: nothing is false, and so is zero. */
export function isTrue(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (isNothing(value) || isBlank(value)) return false;
  const number = readNumber(value);
  return number === undefined ? toBoolean(value) : number !== 0;
}

/** A number, or text that is one beyond doubt: `12` is, and `012` is a code. */
export function plainNumber(value: unknown): Decimal | undefined {
  return typeof value === 'string' && !isPlainNumber(value) ? undefined : readNumber(value);
}

/** What data holds outside the engine: a number, or a bigint where a number would lose digits. */
export function toPlain(value: unknown): unknown {
  if (!(value instanceof ExactNumber)) return value;
  const number = toNumber(value);
  return typeof number === 'number' || !isWhole(number) ? Number(number) : BigInt(number.text);
}
