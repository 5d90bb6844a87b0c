import { monthNames, monthNumber } from '../../formats/values/dates';
import { limits } from '../limits';
import { spend } from '../program/meter';
import { refuse, refusePattern, show } from './fault';
import { type Moment, fractionOf, momentOf, partsOf } from './moment';
import { zoneOffset, zoneSpelling } from './zone-names';

const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** The letter of each of a moment's parts. */
const letters = 'YMDHms';

/** Letters come back in one spelling. Anything else comes back after a quote mark. */
function tokensOf(pattern: string): string[] {
  if (pattern.length > limits.patternLength) refusePattern(pattern, 'it is too long');
  spend(pattern.length * 3);
  // As in a spreadsheet, mm is the month unless it stands beside hours or seconds.
  const tokens = pattern.match(/'[^']*'|AM\/PM|am\/pm|([YyMDdHhmsSE])\1*|[^]/g) ?? [];
  return tokens.map((token, at) => {
    if (!/^[YyMDdHhmsSEAaZ]/.test(token)) return `'${token.replace(/^'(.*)'$/s, '$1')}`;
    if (/^am/i.test(token)) return 'A';
    const around = tokens.slice(Math.max(0, at - 2), at + 3).join('');
    const minutes = token[0] === 'm' && /[Hh][^Dd]?m|m[^Dd]?s/.test(around);
    if (/^[Dd]{3}/.test(token)) return 'E'.repeat(token.length);
    return /^[ydma]/.test(token) && !minutes ? token.toUpperCase() : token;
  });
}

export function formatDate(moment: Moment, pattern: string): string {
  const parts = partsOf(moment);
  const tokens = tokensOf(pattern);
  const write = (token: string): string => {
    const { 0: letter, length } = token;
    const name = (names: string, at: number): string =>
      names.split(' ')[at]!.slice(0, length > 3 ? 9 : 3);
    if (letter === "'") return token.slice(1);
    if (letter === 'Z') return moment.zone;
    if (letter === 'A') return parts[3]! < 12 ? 'AM' : 'PM';
    if (letter === 'E') return name(weekdays, moment.clock.getUTCDay());
    if (letter === 'M' && length > 2) return name(monthNames, parts[1]! - 1);
    if (letter === 'S') return fractionOf(moment).padEnd(length, '0').slice(0, length);
    let part = parts[letters.indexOf(letter === 'h' ? 'H' : letter!)]!;
    if (letter === 'h' && tokens.includes('A')) part = part % 12 || 12;
    return String(token === 'YY' ? part % 100 : part).padStart(length, '0');
  };
  return tokens.map(write).join('');
}

export function parseDate(text: string, pattern: string): Moment {
  const misfit = (): never => refuse(text, `is not a date of the pattern ${show(pattern)}`);
  const parts = [1970, 1, 1];
  let rest = text.trim();
  let zone = '';
  let fraction: string | undefined;
  let half: string | undefined;
  const take = (form: RegExp): string => {
    const taken = form.exec(rest)?.[0] ?? misfit();
    rest = rest.slice(taken.length);
    return taken;
  };
  for (const token of tokensOf(pattern)) {
    const { 0: letter, length } = token;
    if (letter === "'") rest = rest.startsWith(token.slice(1)) ? rest.slice(length - 1) : misfit();
    else if (letter === 'Z') zone = zoneOffset(take(zoneSpelling));
    else if (letter === 'A') half = take(/^[ap]m/i).toLowerCase();
    else if (letter === 'E') take(/^[a-z]+/i);
    else if (letter === 'S') fraction = take(/^\d+/);
    else if (letter === 'Y' && length !== 2) parts[0] = Number(take(/^\d{4}/));
    else if (letter === 'Y') parts[0] = ((Number(take(/^\d\d/)) + 31) % 100) + 1969;
    else if (letter === 'M' && length > 2) parts[1] = monthNumber(take(/^[a-z]{3,}/i));
    else parts[letters.indexOf(letter === 'h' ? 'H' : letter!)] = Number(take(/^\d\d?/));
  }
  if (half) parts[3] = ((parts[3] ?? 0) % 12) + (half === 'pm' ? 12 : 0);
  if (rest || !/^(z|[+-].*)?$/i.test(zone)) misfit();
  return momentOf(parts, parts.length > 3 || !!fraction, zone, fraction) ?? misfit();
}
