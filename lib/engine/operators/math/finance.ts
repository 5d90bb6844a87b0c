// Each solves one equation for another of its terms. As in a spreadsheet, money paid out is
// negative, and `atStart` is 1 where payments are made at the start of each period:
//
//   present × (1 + rate)^periods + payment × annuity + future = 0

import { SvgWireError } from '../../../base/errors';
import { spend } from '../../program/meter';
import type { Definition } from '../definition';
import { real } from '../everyday/arithmetic';

/** `(1 + rate)^periods - 1`, which keeps its digits for a tiny rate. */
const interest = (rate: number, periods: number): number =>
  rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : (1 + rate) ** periods - 1;

/** What a payment of 1 in each period has grown to at the end. */
function annuity(rate: number, periods: number, atStart: number): number {
  return rate === 0 ? periods : (interest(rate, periods) / rate) * (atStart ? 1 + rate : 1);
}

function futureValue(
  rate: number,
  periods: number,
  payment: number,
  present = 0,
  atStart = 0,
): number {
  return -(present * (1 + rate) ** periods + payment * annuity(rate, periods, atStart));
}

/** The future value of a negative number of periods. */
function presentValue(
  rate: number,
  periods: number,
  payment: number,
  future = 0,
  atStart = 0,
): number {
  return futureValue(rate, -periods, -payment, future, atStart);
}

function paymentOf(
  rate: number,
  periods: number,
  present: number,
  future = 0,
  atStart = 0,
): number {
  return present / annuity(rate, -periods, atStart) - future / annuity(rate, periods, atStart);
}

function periodsOf(
  rate: number,
  payment: number,
  present: number,
  future = 0,
  atStart = 0,
): number {
  if (rate === 0) return -(present + future) / payment;
  const lasting = (payment * (atStart ? 1 + rate : 1)) / rate;
  return Math.log1p(-(present + future) / (present + lasting)) / Math.log1p(rate);
}

/** Halves a range until its ends meet. `miss` has opposite signs at the two. */
function bisect(miss: (rate: number) => number, from: number, to: number): number {
  const sign = Math.sign(miss(from));
  for (let turn = 0; turn < 100; turn++) {
    const middle = (from + to) / 2;
    if (Math.sign(miss(middle)) === sign) from = middle;
    else to = middle;
  }
  return to;
}

/** Looks ever further on both sides of the guess, so that of two rates it finds the nearer. */
function rateOf(
  periods: number,
  payment: number,
  present: number,
  future = 0,
  atStart = 0,
  guess = 0.1,
): number {
  const miss = (rate: number): number =>
    rate > 0
      ? present - presentValue(rate, periods, payment, future, atStart)
      : future - futureValue(rate, periods, payment, present, atStart);
  spend(500);
  const rateAt = (distance: number): number => (1 + guess) * Math.exp(distance) - 1;
  // With one amount alone, every rate misses by nearly nothing far from the guess.
  const canBalance = periods > 0 && [payment, present, future].filter(Boolean).length > 1;
  let near = 0;
  for (let far = 1e-4; canBalance && far < 20; far *= 1.1) {
    for (const side of [-1, 1]) {
      const [from, to] = [rateAt(near * side), rateAt(far * side)];
      if (miss(from) === 0) return from;
      if (miss(from) * miss(to) < 0) return Number(bisect(miss, from, to).toFixed(15));
    }
    near = far;
  }
  const mend = 'Money paid out must be negative, and money received positive.';
  throw new SvgWireError('out-of-range', `No rate fits these amounts. ${mend}`);
}

/** An amount that is left out between commas is 0. */
const solver = (
  inputs: string,
  solve: (...inputs: number[]) => number,
  aliases?: string,
): Definition => ({
  ...real(inputs, solve, aliases),
  zeroIfOmitted: ['payment', 'present'],
});

export const finance = {
  payment: solver('rate periods present future? atStart?', paymentOf, 'pmt'),
  presentValue: solver('rate periods payment future? atStart?', presentValue, 'pv'),
  futureValue: solver('rate periods payment present? atStart?', futureValue, 'fv'),
  periods: solver('rate payment present future? atStart?', periodsOf, 'nper'),
  rate: solver('periods payment present future? atStart? guess?', rateOf),
} satisfies Record<string, Definition>;
