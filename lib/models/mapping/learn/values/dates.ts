// Dates that are written in another pattern, moved, or taken apart.

import type { Term } from '../../../../engine/program/term';
import { formatDate } from '../../../../engine/values/date-pattern';
import { DAY, type Moment, partsOf, readMoment } from '../../../../engine/values/moment';
import { type Column, type Frame, sampleOf } from '../frame';
import type { Guess, Question } from '../question';
import { call } from '../terms';
import { unlessRefused } from '../work';
import { operandsOf } from './lookups';

/** Padded tokens come first, so that they win where the example does not tell. */
const tokens = 'YYYY MMMM DDDD MMM DDD MM DD YY HH hh mm ss SSS M D H h A Z'.split(' ');
const MOST_PATTERNS = 8;
const MOST_IN_PAIRS = 12;

const momentIn = (value: unknown): Moment | undefined =>
  typeof value === 'string' ? unlessRefused(() => readMoment(value), undefined) : undefined;

/** The ways to read a field whose values look like this one as a date. */
function readingsOf(term: Term, sample: string): Term[] {
  const parsed = (...patterns: string[]): Term[] =>
    patterns.map((pattern) => call('parseDate', term, pattern));
  const local = /^\d\d?([-/.])\d\d?\1(\d{4}|\d\d)( \d\d?:\d\d(?::\d\d)?)?( [AP]M)?$/i.exec(sample);
  if (local) {
    const [, mark, year, time = '', half] = local;
    const clock = (half ? ' h:mm:ss' : ' HH:mm:ss').replace(':ss', time.length > 6 ? '$&' : '');
    const rest = mark + 'Y'.repeat(year!.length) + (time && clock) + (half ? ' A' : '');
    const orders = mark === '.' ? ['DD.MM'] : [`DD${mark}MM`, `MM${mark}DD`];
    return parsed(...orders.map((order) => order + rest));
  }
  if (/^(19|20)\d{6}$/.test(sample)) return parsed('YYYYMMDD');
  if (/^(19|20)\d{12}$/.test(sample)) return parsed('YYYYMMDDHHmmss');
  if (/^\d{9,10}$/.test(sample)) return [call('fromEpoch', term)];
  if (/^\d{12,13}$/.test(sample)) return [call('fromEpoch', term, 'milliseconds')];
  if (!momentIn(sample)) return [];
  const hasOffset = /\d:\d\d.*([+-]\d\d:?\d\d|[A-Z]{3})$/.test(sample);
  return hasOffset ? [term, call('toZone', term, 'UTC')] : [term];
}

export function datesOf(frame: Frame): Column[] {
  const terms = frame
    .once(operandsOf)
    .flatMap((column) => readingsOf(column.term, String(sampleOf(frame, column))));
  return frame.columnsOf(terms).filter((column) => momentIn(sampleOf(frame, column)));
}

/** A pattern that pads some numbers and not others is less likely than one that is even. */
function unevennessOf(pattern: string): number {
  const runs: string[] = pattern.replace(/'.*?'/g, '').match(/M+|D+/g) ?? [];
  const isPadded = runs.some((run) => run.length === 2);
  return isPadded && runs.some((run) => run.length === 1) ? 0.5 : 0;
}

/** A date of the input, and how each token spells it. */
interface Spelled {
  moment: Moment;
  spellings: string[];
}

/** Gives the date that a column has in a row, and keeps it for the next field. */
function spellerOf(frame: Frame): (column: Column, row: number) => Spelled | undefined {
  const known = new Map<unknown, Spelled | undefined>();
  // Away from an hour, `mm` would be the month.
  const pattern = tokens.map((token) => (token === 'mm' ? 'H:mm' : token)).join('|||');
  return (column, row) => {
    const value = column.inRow(row);
    if (!known.has(value)) {
      frame.search.work.spend(2000);
      const moment = momentIn(value);
      const texts = moment ? formatDate(moment, pattern).split('|||') : [];
      const spellings = texts.map((text, at) => (tokens[at] === 'mm' ? text.slice(-2) : text));
      known.set(value, moment && { moment, spellings });
    }
    return known.get(value);
  };
}

/** The patterns by which each date is written as its text. */
function patternsOf(dates: Spelled[], texts: string[]): string[] {
  const found: string[] = [];
  let steps = 0;

  function extend(pattern: string, rests: string[], used: string[], last?: string): void {
    if (found.length >= MOST_PATTERNS || ++steps > 300) return;
    if (rests.every((rest) => !rest)) return void (used.length > 0 && found.push(pattern));
    tokens.forEach((token, at) => {
      const isThere = dates.every(
        ({ spellings }, each) => spellings[at] && rests[each]!.startsWith(spellings[at]),
      );
      if (!isThere) return;
      const part = token.length > 2 && token[0] === 'D' ? 'weekday' : token[0]!.replace('h', 'H');
      // Numbers run together only where each has a fixed width.
      const isUnpadded = (each = ''): boolean => /^[MDHh]$/.test(each);
      const runsOn =
        last !== undefined &&
        /\d/.test(dates[0]!.spellings[at]![0]!) &&
        (isUnpadded(last) || (isUnpadded(token) && last.length !== 3));
      if (used.includes(part) || pattern.endsWith(token[0]!) || runsOn) return;
      const after = rests.map((rest, each) => rest.slice(dates[each]!.spellings[at]!.length));
      extend(pattern + token, after, [...used, part], token);
    });
    const [fixed] =
      /^([^\p{L}\d']|T00:00:00(\.000)?|T|Z$|at|of|GMT|UTC|\p{Lo})/u.exec(rests[0]!) ?? [];
    if (!fixed || !rests.every((rest) => rest.startsWith(fixed))) return;
    const after = rests.map((rest) => rest.slice(fixed.length));
    extend(pattern + (/^T$|^[^a-z]*$/i.test(fixed) ? fixed : `'${fixed}'`), after, used);
  }

  extend('', texts, []);
  return found;
}

function* shifted(question: Question, column: Column, moment: Moment): Iterable<Guess> {
  const { witnesses } = question;
  const wanted = /^\d{4}-/.test(witnesses[0]!.text) && momentIn(witnesses[0]!.text);
  const days = wanted ? (Number(wanted.clock) - Number(moment.clock)) / DAY : 0;
  if (!days || !Number.isInteger(days)) return;
  const term = call('dateAdd', column.term, days);
  const doubt = witnesses.length < 3 ? 'fixedPart' : undefined;
  yield { term, penalty: 0.7, doubt, isMemorised: witnesses.length === 1 };
  for (const amount of question.frame.once(operandsOf)) {
    if (amount.number(witnesses[0]!.row) !== days) continue;
    yield { term: call('dateAdd', column.term, amount.term) };
  }
}

/** A date as it is, or the number that is one of its parts or its time since 1970. */
function plainRules(term: Term, { moment }: Spelled, text: string): Term[] {
  if (!/^-?\d+$/.test(text)) return momentIn(text) ? [term] : [];
  if (text.length > 8) return [call('toEpoch', term), call('toEpoch', term, 'milliseconds')];
  const parts = ['year', 'month', 'day'] as const;
  return parts
    .filter((part) => partsOf(moment)[part] === Number(text))
    .map((part) => call(part, term));
}

function* spans({ frame, witnesses }: Question, columns: Column[]): Iterable<Guess> {
  const { row, text } = witnesses[0]!;
  const dayOf = (column: Column): number =>
    Math.floor(Number(frame.once(spellerOf)(column, row)?.moment.clock) / DAY);
  for (const end of columns) {
    const starts = columns.filter(
      (start) => start !== end && dayOf(end) - dayOf(start) === Number(text),
    );
    yield* starts.map((start) => ({ term: call('days', end.term, start.term) }));
  }
}

export function* dates(question: Question): Iterable<Guess> {
  const { frame, witnesses } = question;
  const texts = witnesses.map(({ text }) => text);
  if (texts.length === 0 || texts.some((text) => text.length > 60)) return;
  const isNumber = /^-?\d+$/.test(texts[0]!);
  const columns = frame.once(datesOf);
  const spell = frame.once(spellerOf);
  for (const column of columns) {
    const { term } = column;
    frame.search.work.spend(500);
    const spelled = witnesses.flatMap(({ row }) => spell(column, row) ?? []);
    if (spelled.length < texts.length) continue;
    const simple = question.firstFit(plainRules(term, spelled[0]!, texts[0]!));
    yield* simple;
    yield* shifted(question, column, spelled[0]!.moment);
    if (simple.length > 0 && !isNumber) continue;
    for (const pattern of patternsOf(spelled, texts)) {
      if (simple.length > 0 && !/^(MM|DD)$/.test(pattern)) continue;
      if (simple.length > 0 && typeof witnesses[0]!.wanted !== 'string') continue;
      yield { term: call('formatDate', term, pattern), penalty: unevennessOf(pattern) };
    }
  }
  if (isNumber) yield* spans(question, columns.slice(0, MOST_IN_PAIRS));
}
