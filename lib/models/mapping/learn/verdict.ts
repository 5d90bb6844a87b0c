// Of the rules that fit, chooses the one to wire, and says how sure that is.

import { printTerm } from '../../../engine/formula/print';
import type { Term } from '../../../engine/program/term';
import { evidenceOf, freedomOf } from './evidence';
import type { Doubt, Gap } from './findings';
import { affinity, isNamesake } from './names';
import type { Guess, Question } from './question';
import { fieldsIn, sizeOf } from './terms';

/** Margins in bits: to be offered, to be wired, and to be sure. A copy is always wired. */
const FAR_FETCHED = -3;
const PLAUSIBLE = 3;
const SURE = 10;
const SURE_COPY = 3;
/** The most that names add to a margin. */
const NAME_BITS = 20;
/** Sizes that are closer than this are a tie. */
const TIE = 0.25;
const MOST_CHOICES = 5;

export interface Verdict {
  /** The rule to wire. With none, `gap` says why. */
  term?: Term;
  doubt?: Doubt;
  gap?: Gap;
  choices: Term[];
  /** By this, one way to read a list is weighed against another. */
  cost: number;
}

interface Weighed extends Guess {
  size: number;
  likeness: number;
  margin: number;
}

export const UNEXPLAINED = 20;

function weigh(question: Question, guesses: Guess[]): Weighed[] {
  const evidence = evidenceOf(question);
  const byText = new Map(guesses.map((guess) => [printTerm(guess.term), guess]));
  const weighed = [...byText.values()].map((guess): Weighed => {
    const { term, penalty = 0, bonus = 0 } = guess;
    const likeness = affinity(term, question.leaf.path);
    const isConstant = term.kind === 'literal';
    const margin = isConstant ? SURE : evidence - freedomOf(term, question) + likeness * NAME_BITS;
    return { ...guess, size: sizeOf(term) + penalty, likeness, margin: margin + bonus };
  });
  const rankOf = ({ size, likeness, margin }: Weighed): number =>
    size - likeness + (margin < PLAUSIBLE ? TIE : 0);
  return weighed.sort((a, b) => rankOf(a) - rankOf(b));
}

const isPlausible = ({ term, margin, isMemorised }: Weighed): boolean =>
  !isMemorised && (term.kind === 'field' || margin >= PLAUSIBLE);

const readBy = (term: Term): string[] => [
  ...new Set(fieldsIn(term).map(({ path }) => JSON.stringify(path))),
];

/** Whether the example leaves a real choice between two rules. */
function isRival(other: Weighed, best: Weighed, { frame, leaf, witnesses }: Question): boolean {
  if (best.term.kind === 'call' && frame.loops.includes(best.term)) return false;
  if (other.term.kind === 'literal' && (other.isMemorised || best.margin >= SURE)) return false;
  if (isNamesake(best.term, leaf.path) && other.likeness < best.likeness - 0.05) return false;
  if (other.size <= best.size + TIE) return true;
  if (!isPlausible(other) || other.size > best.size + 2) return false;
  const [own, others] = [readBy(best.term), readBy(other.term)];
  if (!own.every((path) => others.includes(path))) return true;
  // A price is also the price times a quantity, while every quantity is 1.
  const mayBeMeant =
    other.likeness > best.likeness + 0.1 || (best.likeness === 0 && witnesses.length > 1);
  return others.length > own.length && mayBeMeant;
}

function doubtOf(best: Weighed, question: Question): Doubt | undefined {
  if (best.doubt) return best.doubt;
  if (best.margin < (best.term.kind === 'field' ? SURE_COPY : SURE)) return 'chance';
  const column = question.frame.column(best.term)!;
  return question.cases.every((each) => question.givesExactly(column, each)) ? undefined : 'noise';
}

/** `isNeeded` takes the best that does not memorise, however slight the evidence. */
export function judge(question: Question, fitting: Guess[], { isNeeded = false } = {}): Verdict {
  const isWorthTelling = ({ term, margin, isMemorised }: Weighed): boolean =>
    term.kind === 'field' || isMemorised || isNeeded || margin > FAR_FETCHED;
  const weighed = weigh(question, fitting).filter(isWorthTelling);
  const best = weighed.find(isPlausible) ?? weighed.find((each) => isNeeded && !each.isMemorised);
  const termsOf = (some: Weighed[]): Term[] => some.slice(0, MOST_CHOICES).map(({ term }) => term);
  if (!best) {
    const gap = weighed.length > 0 ? 'memorised' : 'unknown';
    return {
      gap: question.cases.length === 1 ? 'once' : gap,
      choices: termsOf(weighed),
      cost: UNEXPLAINED,
    };
  }
  const others = weighed.filter((other) => other !== best);
  const rivals = others.filter((other) => isRival(other, best, question));
  const doubt = doubtOf(best, question) ?? (rivals.length > 0 ? 'several' : undefined);
  const constants = others.filter(
    (other) => other.term.kind === 'literal' && !rivals.includes(other),
  );
  const choices = doubt ? termsOf([...rivals, ...constants]) : [];
  return { term: best.term, doubt, choices, cost: best.size - best.likeness + (doubt ? 1 : 0) };
}

export const isSettled = ({ term, doubt }: Verdict): boolean => Boolean(term) && !doubt;
