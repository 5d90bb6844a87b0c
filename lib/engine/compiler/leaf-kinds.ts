// Converts a value to each kind of leaf, and refuses one that would lose something on the way.

import { type LeafKind, type Schema, isTabular } from '../../formats/schema/schema';
import { ExactNumber, exactNumber, scaledText } from '../../formats/values/exact-number';
import type { OutputOptions } from '../options';
import { spendOn } from '../program/meter';
import { isNumber, toBoolean, toNumber, toPlain, toText } from '../values/convert';
import { isWhole, scaled } from '../values/decimal';
import { refuse } from '../values/fault';
import { DAY, isoText, toMoment } from '../values/moment';

export type Convert = (value: unknown) => unknown;

/** Whether a format writes every value as text. */
export const isAllText = ({ format }: Schema): boolean => isTabular(format) || format === 'xml';

const isoDateTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[.\d]*(Z|[+-]\d\d:\d\d)?$/;
const timeOfDay = /^([01]?\d|2[0-4])(:[0-5]\d)(:[0-6]\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/i;

function toTime(value: unknown): string {
  const match = timeOfDay.exec(toText(value).trim());
  if (!match) refuse(value, 'is not a time such as 13:05:00');
  const [, hour, minute, second = ':00', zone = ''] = match;
  return hour!.padStart(2, '0') + minute + second + zone;
}

export function numberConverters(
  schema: Schema,
  options: OutputOptions,
): Record<'any' | 'number' | 'integer', Convert> {
  const keepsZeros = isAllText(schema);

  function number(value: unknown): unknown {
    if (value instanceof ExactNumber) {
      // A format that is all text keeps the zeros of an XSD's 007.
      const { spelling } = value;
      if (keepsZeros && spelling && Number(spelling) === Number(value)) return spelling;
      if (options.exact) return value;
    }
    const read = toNumber(value);
    if (typeof value === 'number' || typeof value === 'boolean') return read;
    const text = String(value).trim();
    if (/^[+-]?0\d/.test(text)) {
      return keepsZeros ? text : refuse(value, 'would lose its leading zero. Put NUMBER between');
    }
    const kept = /^-?\d+(\.\d+)?$/.test(text) || isNumber(value) ? exactNumber(text) : read;
    if (options.exact) return kept;
    const plain = toPlain(kept);
    const isRounded = typeof plain === 'number' && typeof read !== 'number';
    if (isRounded && (typeof value === 'string' || Number.isInteger(plain))) {
      refuse(
        value,
        'has more digits than a JavaScript number. Put ROUND between, or use transform',
      );
    }
    return plain;
  }

  function integer(value: unknown): unknown {
    const read = toNumber(value);
    if (!isWhole(read)) refuse(value, 'is not a whole number. Put ROUND between');
    const hasPointOrExponent = /[.e]/i.test(String(value));
    return number(hasPointOrExponent ? scaledText(scaled(read)) : value);
  }

  function any(value: unknown): unknown {
    if (typeof value === 'number') return toNumber(value);
    if (typeof value === 'bigint') return options.exact ? exactNumber(String(value)) : value;
    if (value instanceof ExactNumber) return number(value);
    // A tree is only passed on here, but it will be written out each time.
    if (options.exact && typeof value === 'object') spendOn(value);
    return value;
  }

  return { any, number, integer };
}

export function kindConverters(schema: Schema, options: OutputOptions): Record<LeafKind, Convert> {
  function date(value: unknown): string {
    const moment = toMoment(value, options);
    const isMidnight = moment.clock.getTime() % DAY === 0 && !Number(moment.finer);
    if (!isMidnight) refuse(value, 'would lose its time. Put FORMATDATE between');
    return isoText({ ...moment, timed: false }) + (moment.timed ? '' : moment.zone);
  }

  function datetime(value: unknown): string {
    const converted = isoText({ ...toMoment(value, options), timed: true });
    const given = toText(value);
    return isoDateTime.test(given) ? given : converted;
  }

  const numbers = numberConverters(schema, options);
  return { ...numbers, date, datetime, time: toTime, string: toText, boolean: toBoolean };
}
