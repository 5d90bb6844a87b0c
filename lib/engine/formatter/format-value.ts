import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import { readNumber, toNumber, toText } from '../values/convert';
import { readClockOrMoment, toMoment } from '../values/moment';
import { formatterOf } from './formatter';
import type { Signs } from './signs';

/** Writes a number, a date or text by a pattern. A value that it has no section for is refused. */
export function formatValue(
  value: unknown,
  pattern: string,
  signs: Signs,
  options: RunOptions,
): string {
  const { sections, writeNumber, writeText } = formatterOf(pattern);
  spend(pattern.length);
  // The pattern "@" leaves a code such as 007 as it is.
  if (pattern === '@') return toText(value);
  const number = readNumber(value);
  if (number !== undefined) return writeNumber(number, signs);
  const writeMoment = sections[0]?.writeMoment;
  const moment = writeMoment && readClockOrMoment(value, options);
  if (moment) return writeMoment(moment, signs);
  if (writeText) return writeText(toText(value));
  return writeMoment
    ? writeMoment(toMoment(value, options), signs)
    : writeNumber(toNumber(value), signs);
}
