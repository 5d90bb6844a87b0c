// Finds the rule of one field, from the simplest kinds of rule to the more elaborate.

import type { Scalar, Term } from '../../../../engine/program/term';
import { isBlank, isNothing } from '../../../../engine/values/convert';
import { textOf } from '../example';
import { type Column, fieldsOf } from '../frame';
import { affinity, isNamesake } from '../names';
import type { Case, Guess, Question } from '../question';
import { call, literal } from '../terms';
import { UNEXPLAINED, type Verdict, isSettled, judge } from '../verdict';
import { arithmetic } from './arithmetic';
import { conditions, whether } from './conditions';
import { constants, copies, reached, scalarOf } from './copies';
import { dates } from './dates';
import { operandsOf } from './lookups';
import { templates } from './templates';
import { texts } from './texts';
import { joins, picks } from './totals';

const MOST_FITTING = 40;
const MOST_TABLE_ROWS = 30;

function collect(question: Question, guesses: Iterable<Guess>, fitting: Guess[]): void {
  for (const guess of guesses) {
    if (question.fits(guess.term)) fitting.push(guess);
    if (fitting.length > MOST_FITTING && guess.term.kind !== 'field') return;
  }
}

/** The condition that holds in some cases and not in the others. */
export function conditionFor(question: Question, { isNeeded = false } = {}): Verdict {
  const fitting: Guess[] = [];
  const { work } = question.frame.search;
  work.within(question.cases.length * 20, () => collect(question, conditions(question), fitting));
  // A column offers few conditions, far fewer than an operator and a value are counted as.
  const guesses = fitting.map((guess) => ({ ...guess, bonus: 3 }));
  return judge(question, guesses, { isNeeded });
}

/** Each likely condition for some of the cases, inside a rule. */
function decided(
  question: Question,
  holds: (each: Case) => boolean,
  rule: (condition: Term) => Term[],
): Guess[] {
  const { frame, leaf, cases } = question;
  const truths = cases.map((each) => ({ row: each.row, wanted: holds(each) }));
  const { term, doubt, choices } = conditionFor(whether(frame, leaf.path, truths));
  // The condition has been weighed already.
  const manner = { doubt, isMemorised: !term, bonus: Infinity };
  const all = term ? [term, ...choices] : choices.slice(0, 2);
  return all.flatMap((condition) => question.firstFit(rule(condition), manner));
}

/** A field with one of two values. */
function eitherOr(question: Question): Guess[] {
  const { cases, filled, witnesses } = question;
  if (witnesses.length !== 2 || filled.length < cases.length) return [];
  if (cases.length === 2 && !/^(true|false)$/.test(witnesses[0]!.text)) return [];
  const isTruth = /^(true|false)$/.test(witnesses[0]!.text);
  const [yes, no] = witnesses[1]!.text === 'true' ? [...witnesses].reverse() : witnesses;
  const results = [yes!, no!].map(({ wanted }) => literal(scalarOf(wanted)));
  const rule = (condition: Term): Term[] => [
    ...(isTruth ? [condition] : []),
    call('if', condition, ...results),
  ];
  return decided(question, ({ wanted }) => textOf(wanted) === yes!.text, rule);
}

/** A field of the input, and something else where that is missing. */
function* defaults(question: Question): Iterable<Guess> {
  const { frame, cases } = question;
  for (const column of frame.once(operandsOf)) {
    const isEmpty = ({ row }: Case): boolean =>
      isNothing(column.inRow(row)) || isBlank(column.inRow(row));
    if (!cases.every((each) => isEmpty(each) || question.gives(column, each))) continue;
    const rest = cases.filter(isEmpty);
    if (rest.length === 0 || rest.length === cases.length) continue;
    const others = question.about(rest);
    for (const { term } of [...copies(others), ...constants(others)]) {
      const doubt = term.kind === 'literal' && rest.length === 1 ? 'fixedPart' : undefined;
      const isMemorised = doubt && frame.search.input.texts.has(textOf(rest[0]!.wanted) || '\0');
      const ifBlank = call('if', call('isBlank', column.term), term, column.term);
      yield* question.firstFit([call('default', column.term, term), ifBlank], {
        doubt,
        isMemorised,
      });
    }
  }
}

/** A field that only some records have. */
function optional(question: Question): Guess[] {
  const { cases, filled } = question;
  if (filled.length === 0 || filled.length === cases.length) return [];
  const { term, doubt } = valueRule(question.about(filled));
  if (!term) return [];
  const present = new Set(filled);
  const otherwise = cases.find((each) => !present.has(each))!.wanted;
  const rest = otherwise === undefined ? [] : [literal(scalarOf(otherwise))];
  const rule = (condition: Term): Term[] => [call('if', condition, term, ...rest)];
  const guesses = decided(question, (each) => present.has(each), rule);
  return guesses.map((guess) => ({ ...guess, doubt: guess.doubt ?? doubt }));
}

/** A table of codes knows only those of the example, so it is no more than offered. */
function* tables({ frame, leaf, cases, witnesses }: Question): Iterable<Guess> {
  if (witnesses.length < 2) return;
  const rowsOf = (column: Column): [Scalar, Scalar][] => {
    const byKey = new Map<string, [Scalar, Scalar]>();
    for (const { row, wanted } of cases) {
      const key = column.text(row);
      if (key && textOf(wanted)) byKey.set(key, [scalarOf(column.inRow(row)), scalarOf(wanted)]);
      if (byKey.size > MOST_TABLE_ROWS) return [];
    }
    return [...byKey.values()];
  };
  for (const column of frame.once(fieldsOf)) {
    const rows = rowsOf(column);
    const isLikely = rows.length < cases.length - 1 || affinity(column.term, leaf.path) > 0.25;
    if (rows.length < 2 || !isLikely) continue;
    yield { term: call('lookupTable', column.term, literal(rows)), isMemorised: true };
  }
}

/** `mayPick` is false where taking an item by its place would hide that a loop was not found. */
export function valueRule(question: Question, { mayPick = true } = {}): Verdict {
  const { frame, leaf, cases, witnesses } = question;
  const fitting: Guess[] = [];
  const add = (guesses: Iterable<Guess>): void => collect(question, guesses, fitting);
  let judged = { count: 0, verdict: judge(question, []) };
  const verdict = (): Verdict => {
    if (judged.count !== fitting.length)
      judged = { count: fitting.length, verdict: judge(question, fitting) };
    return judged.verdict;
  };
  const isExplained = (): boolean => {
    const { term } = verdict();
    return term !== undefined && term.kind !== 'literal';
  };

  add(copies(question));
  add(constants(question));
  const first = verdict();
  const isWordy = witnesses.some(
    ({ text }) => /\p{L}{3}/u.test(text) && !/^(true|false)$/.test(text),
  );
  const isPlainCopy =
    first.term?.kind === 'field' && (isWordy || isNamesake(first.term, leaf.path));
  if ((isPlainCopy && isSettled(first)) || (first.term && witnesses.length === 0)) return first;
  if (witnesses.length === 0) return { ...first, gap: 'empty' };

  const isDone = frame.search.work.within(cases.length, () => {
    add(reached(question));
    add(joins(question));
    if (mayPick) add(picks(question));
    add(texts(question));
    add(dates(question));
    add(arithmetic(question, isExplained()));
    if (!isExplained()) add(templates(question));
    if (!isExplained()) add(defaults(question));
    if (!isExplained()) add(eitherOr(question));
    if (!isExplained()) add(optional(question));
    if (!isExplained()) add(tables(question));
  });
  const last = verdict();
  return last.term || isDone ? last : { ...last, gap: 'limit', cost: UNEXPLAINED };
}
