import { monthNames, monthNumber } from '../../formats/values/dates';
import { limits } from '../limits';
import { spend } from '../program/meter';
import { refuse, refusePattern, show } from './fault';
import {
  type Moment,
  type Parts,
  type Written,
  fractionOf,
  hourOfDay,
  momentOf,
  partsOf,
} from './moment';
import { zoneOffset, zoneSpelling } from './zone-names';

const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** The part of a date that each letter stands for, where it is written in digits. */
const partsByLetter: Record<string, keyof Parts> = {
  Y: 'year',
  M: 'month',
  D: 'day',
  H: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
};

/** A run of one letter, or else text that stands for itself. */
export type Token = { letter: string; width: number } | { text: string };

/** Cuts a pattern into tokens, and gives each letter one spelling: `yyyy` becomes `YYYY`. */
export function tokensOf(pattern: string): Token[] {
  if (pattern.length > limits.patternLength) refusePattern(pattern, 'it is too long');
  spend(pattern.length * 3);
  const runs = pattern.match(/'[^']*'|AM\/PM|am\/pm|([YyMDdHhmsSE])\1*|[^]/g) ?? [];
  return runs.map((run, at) => {
    if (!/^[YyMDdHhmsSEAaZ]/.test(run)) return { text: run.replace(/^'(.*)'$/s, '$1') };
    const letter = run[0]!;
    const width = run.length;
    if (/^[Dd]{3}/.test(run)) return { letter: 'E', width };
    // As in a spreadsheet, mm is the month unless it stands beside hours or seconds.
    const around = runs.slice(Math.max(0, at - 2), at + 3).join('');
    const isMinutes = letter === 'm' && /[Hh][^Dd]?m|m[^Dd]?s/.test(around);
    return { letter: /[ydma]/.test(letter) && !isMinutes ? letter.toUpperCase() : letter, width };
  });
}

export function formatDate(moment: Moment, pattern: string): string {
  const parts = partsOf(moment);
  const tokens = tokensOf(pattern);
  const hasHalves = tokens.some((token) => 'letter' in token && token.letter === 'A');

  function write(token: Token): string {
    if ('text' in token) return token.text;
    const { letter, width } = token;
    const nameAmong = (names: string, at: number): string => {
      const name = names.split(' ')[at]!;
      return width > 3 ? name : name.slice(0, 3);
    };
    const digits = (number: number): string => String(number).padStart(width, '0');
    if (letter === 'Z') return moment.zone;
    if (letter === 'A') return parts.hour < 12 ? 'AM' : 'PM';
    if (letter === 'E') return nameAmong(weekdays, moment.clock.getUTCDay());
    if (letter === 'M' && width > 2) return nameAmong(monthNames, parts.month - 1);
    if (letter === 'S') return fractionOf(moment).padEnd(width, '0').slice(0, width);
    if (letter === 'h' && hasHalves) return digits(parts.hour % 12 || 12);
    if (letter === 'Y' && width === 2) return digits(parts.year % 100);
    return digits(parts[partsByLetter[letter]!]);
  }

  return tokens.map(write).join('');
}

/** As POSIX has it, the year 68 is 2068 and the year 69 is 1969. */
const fullYear = (year: number): number => year + (year < 69 ? 2000 : 1900);

export function parseDate(text: string, pattern: string): Moment {
  const misfit = (): never => refuse(text, `is not a date of the pattern ${show(pattern)}`);
  const written: Written = {};
  let half: string | undefined;
  let rest = text.trim();

  function take(form: RegExp): string {
    const taken = form.exec(rest)?.[0] ?? misfit();
    rest = rest.slice(taken.length);
    return taken;
  }

  function read(letter: string, width: number): void {
    if (letter === 'Z') written.zone = zoneOffset(take(zoneSpelling));
    else if (letter === 'A') half = take(/^[ap]m/i);
    else if (letter === 'E') take(/^[a-z]+/i);
    else if (letter === 'S') written.fraction = take(/^\d+/);
    else if (letter === 'Y' && width === 2) written.year = fullYear(Number(take(/^\d\d/)));
    else if (letter === 'Y') written.year = Number(take(/^\d{4}/));
    else if (letter === 'M' && width > 2) written.month = monthNumber(take(/^[a-z]{3,}/i));
    else written[partsByLetter[letter]!] = Number(take(/^\d\d?/));
  }

  for (const token of tokensOf(pattern)) {
    if ('letter' in token) read(token.letter, token.width);
    else if (rest.startsWith(token.text)) rest = rest.slice(token.text.length);
    else misfit();
  }
  if (half) written.hour = hourOfDay(written.hour ?? 0, half);
  const isZoneKnown = /^(z|[+-].*)?$/i.test(written.zone ?? '');
  if (rest || !isZoneKnown) misfit();
  return momentOf(written) ?? misfit();
}
