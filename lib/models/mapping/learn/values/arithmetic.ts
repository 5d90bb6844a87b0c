// Sums are first tried in floating point, on a few cases, which is a hundred times quicker than the
// engine. The few that come close are then put to the engine.

import type { Term } from '../../../../engine/program/term';
import { type Column, type Frame, sampleOf } from '../frame';
import { affinity } from '../names';
import type { Guess, Question } from '../question';
import { call } from '../terms';
import { operandsOf } from './lookups';
import { type NumberShape, numberShapes } from './number-shapes';
import { averagesOf, totalsOf } from './totals';

/** How many numbers are tried two at a time, two with a factor, and three at a time. */
const IN_PAIRS = 150;
const IN_SCALED_PAIRS = 30;
const IN_TRIPLES = 24;
/** Where more than these fit, the rest would tell nothing new. */
const MOST_FOUND = 6;

/** A term, and its value for each witness. */
interface Operand {
  term: Term;
  values: number[];
  first: number;
}

const signs = {
  multiply: (a: number, b: number) => a * b,
  add: (a: number, b: number) => a + b,
  subtract: (a: number, b: number) => a - b,
  divide: (a: number, b: number) => a / b,
};

/** Three numbers as people combine them, in floating point and as a term. */
const triples: [(a: number, b: number, c: number) => number, (...terms: Term[]) => Term][] = [
  [(a, b, c) => a * b + c, (a, b, c) => call('add', call('multiply', a, b), c)],
  [(a, b, c) => a * b - c, (a, b, c) => call('subtract', call('multiply', a, b), c)],
  [(a, b, c) => a * b * c, (a, b, c) => call('multiply', call('multiply', a, b), c)],
  [(a, b, c) => a + b + c, (a, b, c) => call('add', call('add', a, b), c)],
  [(a, b, c) => a + b - c, (a, b, c) => call('subtract', call('add', a, b), c)],
  [(a, b, c) => a - b - c, (a, b, c) => call('subtract', call('subtract', a, b), c)],
  [(a, b, c) => (a + b) * c, (a, b, c) => call('multiply', call('add', a, b), c)],
  [(a, b, c) => (a - b) * c, (a, b, c) => call('multiply', call('subtract', a, b), c)],
  [
    (a, b, c) => a * b * (1 - c),
    (a, b, c) => call('multiply', call('multiply', a, b), call('subtract', 1, c)),
  ],
];

/** The same for a number and a rate. */
const rates: [(a: number, b: number) => number, (a: Term, b: Term) => Term][] = [
  [(a, b) => a * (1 + b), (a, b) => call('multiply', a, call('add', 1, b))],
  [(a, b) => a * (1 - b), (a, b) => call('multiply', a, call('subtract', 1, b))],
  [(a, b) => a * (1 + b / 100), (a, b) => call('multiply', a, call('add', 1, call('percent', b)))],
  [
    (a, b) => a * (1 - b / 100),
    (a, b) => call('multiply', a, call('subtract', 1, call('percent', b))),
  ],
];

/** Numbers that stand in the input as text, such as `$5.95`, `1.234,50` and `007`. */
function readNumbersOf(frame: Frame): Column[] {
  return frame.once(operandsOf).flatMap((column) => {
    const sample = sampleOf(frame, column);
    const isDressed = /^(0\d+|-?[$€£¥ ]*[\d.,]+[ $€£¥]*)$/.test(String(sample));
    if (typeof sample !== 'string' || !isDressed || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(sample))
      return [];
    const hasComma = /,\d*\D*$/.test(sample);
    const terms = [call('toNumber', column.term)];
    if (hasComma) terms.push(call('toNumber', column.term, ','));
    return frame.columnsOf(terms);
  });
}

function operandsFor({ frame, witnesses, leaf }: Question, columns: Column[]): Operand[] {
  frame.search.work.spend(columns.length * 100);
  return [...new Set(columns)]
    .filter((column) => witnesses.every(({ row }) => Number.isFinite(column.number(row))))
    .map((column) => {
      const values = witnesses.map(({ row }) => column.number(row));
      return {
        term: column.term,
        values,
        first: values[0]!,
        likeness: affinity(column.term, leaf.path),
      };
    })
    .sort((a, b) => b.likeness - a.likeness);
}

/** The search for a number of one shape. */
class NumberSearch {
  readonly found: Guess[] = [];
  private readonly wanted: number[];
  /** How far rounding may have moved a number. */
  private readonly slack: number;

  constructor(
    private readonly question: Question,
    private readonly shape: NumberShape,
  ) {
    this.wanted = shape.numbers;
    this.slack = 0.5001 * 10 ** -shape.places + 1e-13 * Math.max(...shape.numbers.map(Math.abs));
  }

  alone({ term, values }: Operand): void {
    const { places } = this.shape;
    if (this.isClose((at) => values[at]!)) this.offer(term);
    else if (this.isClose((at) => -values[at]!)) this.offer(call('negate', term));
    else if (this.isClose((at) => Math.abs(values[at]!))) this.offer(call('absolute', term));
    if (this.wanted.length < 2 || !this.isClose((at) => values[at]!, this.slack * 2)) return;
    if (this.found.length > 0) return;
    for (const type of ['roundDown', 'roundUp']) this.offer(call(type, term, places));
  }

  /** With a fixed factor or summand: the shortest one that fits. */
  scaled({ term, values }: Operand, { onlyFactor = false } = {}): void {
    const { wanted } = this;
    const isShifted =
      Math.abs(wanted[0]! - values[0]! - (wanted[1]! - values[1]!)) <= 2 * this.slack;
    if (wanted.length > 1 && !isShifted && !this.isProportional(values[0]!, values[1]!)) return;
    const sizes = values.map(Math.abs);
    const at = sizes.indexOf(Math.max(...sizes));
    const [given, result] = [values[at]!, wanted[at]!];
    const fixed: [keyof typeof signs, number][] = [
      ['divide', given / result],
      ['multiply', result / given],
      result > given ? ['add', result - given] : ['subtract', given - result],
    ];
    this.question.frame.search.work.spend(200);
    // One value fits any factor, so there only a power of ten is worth a thought.
    const isSingle = wanted.length === 1;
    for (let digits = 1; digits <= (isSingle ? 1 : 6); digits++) {
      for (const [type, exact] of fixed.slice(0, onlyFactor || isSingle ? 2 : 3)) {
        const number = Number(exact.toPrecision(digits));
        const isIdle = number === 0 || (number === 1 && /multiply|divide/.test(type));
        if (isIdle || !Number.isFinite(number) || (isSingle && !/^10+$/.test(`${number}`)))
          continue;
        if (/^0\.0*1$/.test(`${number}`) && /multiply|divide/.test(type)) continue;
        if (!this.isClose((each) => signs[type](values[each]!, number))) continue;
        if (type === 'divide' && Math.abs(number) < 1) continue;
        // Rounding lets a range of numbers fit, and a wide one holds a short number by chance.
        const isExact = this.isClose(
          (each) => signs[type](values[each]!, number),
          this.slack / 1e4,
        );
        const isPinned = isExact || (this.slack / Math.abs(result)) * 10 ** digits < 0.1;
        const doubt = wanted.length < 3 || !isPinned ? 'fixedPart' : undefined;
        if (this.offer(call(type, term, number), { penalty: 0.7, doubt })) return;
      }
    }
  }

  /** With both, as from Celsius to Fahrenheit. */
  linear({ term, values }: Operand): void {
    const { wanted } = this;
    if (wanted.length < 3) return;
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const [start, end] = [wanted[values.indexOf(low)]!, wanted[values.indexOf(high)]!];
    const factor = Number(((end - start) / (high - low)).toPrecision(3));
    const offset = Number((start - factor * low).toPrecision(3));
    if (!this.isClose((at) => values[at]! * factor + offset) || !offset) return;
    const sum = call(
      offset > 0 ? 'add' : 'subtract',
      call('multiply', term, factor),
      Math.abs(offset),
    );
    this.offer(sum, { penalty: 1.4, doubt: wanted.length < 4 ? 'fixedPart' : undefined });
  }

  pairs(operands: Operand[]): void {
    const tryPair = (type: keyof typeof signs, a: Operand, b: Operand): void => {
      const isClose = this.isClose((at) => signs[type](a.values[at]!, b.values[at]!));
      if (isClose) this.offer(call(type, a.term, b.term));
    };
    this.eachPair(operands, 4, (a, b, isInOrder) => {
      if (isInOrder && this.isNear(a.first * b.first)) tryPair('multiply', a, b);
      if (isInOrder && this.isNear(a.first + b.first)) tryPair('add', a, b);
      if (this.isNear(a.first - b.first)) tryPair('subtract', a, b);
      if (this.isNear(a.first / b.first)) tryPair('divide', a, b);
    });
  }

  scaledPairs(operands: Operand[]): void {
    this.eachPair(operands, 30, (a, b, isInOrder) => {
      for (const [work, build] of rates) {
        const isClose =
          this.isNear(work(a.first, b.first)) &&
          this.isClose((at) => work(a.values[at]!, b.values[at]!));
        if (isClose) this.offer(build(a.term, b.term));
      }
      for (const type of isInOrder ? (['multiply', 'divide'] as const) : (['divide'] as const)) {
        const work = signs[type];
        if (!this.isProportional(work(a.first, b.first), work(a.values[1]!, b.values[1]!)))
          continue;
        const values = a.values.map((value, at) => work(value, b.values[at]!));
        this.scaled(
          { term: call(type, a.term, b.term), values, first: values[0]! },
          { onlyFactor: true },
        );
      }
    });
  }

  triples(operands: Operand[]): void {
    for (const [work, build] of triples) {
      this.eachPair(operands, operands.length, (a, b) => {
        for (const c of operands) {
          if (!this.isNear(work(a.first, b.first, c.first)) || c === a || c === b) continue;
          const isClose = this.isClose((at) => work(a.values[at]!, b.values[at]!, c.values[at]!));
          if (isClose && this.found.length === 0) this.offer(build(a.term, b.term, c.term));
        }
      });
    }
  }

  private eachPair(
    operands: Operand[],
    steps: number,
    visit: (a: Operand, b: Operand, isInOrder: boolean) => void,
  ): void {
    for (const [at, a] of operands.entries()) {
      this.question.frame.search.work.spend(operands.length * steps);
      for (let other = 0; other < operands.length; other++) {
        if (other !== at && this.found.length < MOST_FOUND) visit(a, operands[other]!, at < other);
      }
    }
  }

  /** Whether two numbers are as the first two that are wanted. With one witness, none are. */
  private isProportional(a: number, b: number): boolean {
    const { wanted, slack } = this;
    return Math.abs(a * wanted[1]! - b * wanted[0]!) <= slack * (Math.abs(a) + Math.abs(b));
  }

  private isNear(first: number): boolean {
    return Math.abs(first - this.wanted[0]!) <= this.slack;
  }

  private isClose(valueAt: (witness: number) => number, slack = this.slack): boolean {
    return this.wanted.every((wanted, at) => Math.abs(valueAt(at) - wanted) <= slack);
  }

  /** Puts a number to the engine: as it is, rounded, or dressed. Tells whether it fits. */
  private offer(number: Term, given: Omit<Guess, 'term'> = {}): boolean {
    const { question } = this;
    const { isBare, places, dresses } = this.shape;
    // A single number can be made in too many ways for any to be sure.
    const isSingle = this.wanted.length === 1 && number.kind === 'call';
    const manner = { ...given, doubt: given.doubt ?? (isSingle ? 'chance' : undefined) } as const;
    const rounded = places > 0 ? call('round', number, places) : call('round', number);
    const bare = isBare ? question.firstFit([number, rounded], manner) : [];
    const isPlain = bare[0]?.term === number;
    // Until a number ends in a zero, the example does not show whether that would be written.
    const isSettled =
      bare.length > 0 && (!this.shape.hasFixedPlaces || (isPlain && number.kind === 'field'));
    const penalty = (manner.penalty ?? 0) + (isPlain ? -1 : 0) + (places === 2 ? -0.01 : 0.01);
    const dressed = isSettled
      ? []
      : dresses.flatMap((dress) => question.firstFit([dress(number)], { ...manner, penalty }));
    this.found.push(...bare, ...dressed);
    return bare.length + dressed.length > 0;
  }
}

/** `isExplained` says that another kind of rule fits, so that only simple rivals are of interest. */
export function* arithmetic(question: Question, isExplained: boolean): Iterable<Guess> {
  const { frame } = question;
  const shapes = numberShapes(question);
  if (shapes.length === 0) return;
  const index = frame.loops.length > 0 ? frame.columnsOf([call('index')]) : [];
  const plain = [frame.once(operandsOf), frame.once(readNumbersOf), frame.once(totalsOf)].flat();
  const operands = operandsFor(question, [...frame.learnt, ...plain]);
  const others = operandsFor(question, [...frame.once(averagesOf), ...index]);

  for (const shape of shapes) {
    const search = new NumberSearch(question, shape);
    const { found } = search;
    for (const operand of [...operands, ...others]) search.alone(operand);
    yield* found;
    search.pairs(operands.slice(0, IN_PAIRS));
    if (!isExplained) for (const operand of [...operands, ...others]) search.scaled(operand);
    yield* found;
    if (isExplained || found.length > 0) return;
    for (const operand of operands) search.linear(operand);
    search.scaledPairs(operands.slice(0, IN_SCALED_PAIRS));
    // Three numbers make any single one.
    if (found.length === 0 && (shape.numbers.length > 1 || operands.length < 8))
      search.triples(operands.slice(0, IN_TRIPLES));
    yield* found;
    if (found.length > 0) return;
  }
}
