// A feature's format deals in plain JavaScript data, and the rest of the library in `Value`s.

import { SvgWireError } from '../../base/errors';
import { checkDepth } from '../limits';
import { exactNumber, ExactNumber, toScaled } from '../values/exact-number';
import { isMembers, setMember, type Members, type Value } from '../values/value';

/** Such as `Object`, `Date` or `Promise`. Unlike `instanceof`, it holds across frames. */
const classOf = (data: unknown): string => Object.prototype.toString.call(data).slice(8, -1);

/** A copy of what a format has read. It throws for anything that no document can hold. */
export function fromPlainData(data: unknown, path: readonly string[] = []): Value {
  checkDepth(path.length);
  if (data == null || typeof data === 'string' || typeof data === 'boolean') return data;
  if (typeof data === 'bigint') return exactNumber(String(data));
  if (typeof data === 'number' && Number.isFinite(data)) return data;
  if (Array.isArray(data)) {
    return Array.from(data, (item, index) => fromPlainData(item, [...path, String(index)]) ?? null);
  }
  const className = classOf(data);
  if (className === 'Date' && !Number.isNaN(Number(data))) return (data as Date).toISOString();
  if (className !== 'Object') throw notData(data, path);

  const members: Members = {};
  for (const [name, member] of Object.entries(data)) {
    if (member !== undefined) setMember(members, name, fromPlainData(member, [...path, name]));
  }
  return members;
}

function notData(data: unknown, path: readonly string[]): SvgWireError {
  const className = classOf(data);
  const what = className === 'Number' || className === 'Date' ? String(data) : `a ${className}`;
  const where = path.length ? ` at ${path.join('.')}` : '';
  return new SvgWireError('bad-value', `It gave ${what}${where}, which is not plain data.`);
}

/** A copy of a document for a format to write. */
export function toPlainData(value: Value): unknown {
  if (value instanceof ExactNumber) return fitsDouble(value) ? Number(value) : value.text;
  if (Array.isArray(value)) return value.map(toPlainData);
  if (!isMembers(value)) return value ?? null;
  const present = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(present.map(([name, member]) => [name, toPlainData(member)]));
}

function fitsDouble({ text }: ExactNumber): boolean {
  const double = Number(text);
  if (!Number.isFinite(double)) return false;
  const [units, exponent] = toScaled(text);
  const [keptUnits, keptExponent] = toScaled(String(double));
  return units === keptUnits && exponent === keptExponent;
}
