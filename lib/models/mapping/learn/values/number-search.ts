// Sums are first tried in floating point, on a few cases, which is a hundred times quicker than the
// engine. The few that come close are then put to the engine.

import type { Term } from '../../../../engine/program/term';
import type { Guess, Question } from '../question';
import { call } from '../terms';
import type { NumberShape } from './number-shapes';
import { rates, signs, triples } from './sums';

/** Where more than these fit, the rest would tell nothing new. */
const MOST_FOUND = 6;

/** A term, and its value for each witness. */
export interface Operand {
  term: Term;
  values: number[];
  first: number;
}

/** The search for a number of one shape. */
export class NumberSearch {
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
