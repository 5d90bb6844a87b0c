import Big from 'big.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { RunningSum, round, sum } from '../../lib/engine/values/decimal';
import { exactNumber } from '../../lib/formats/values/exact-number';
import { fuzzOptions } from '../support/fuzz.js';

const holds = (...property) => fc.assert(fc.property(...property), fuzzOptions(2000));

/** Decimals of every size, many of which end in a half. */
const written = fc
  .tuple(fc.constantFrom('', '-'), fc.nat(15), fc.maxSafeNat(), fc.constantFrom('', '5'), fc.nat(8))
  .map(([sign, length, digits, end, places]) =>
    Number(`${sign}0${String(digits).slice(0, length)}${end}e-${places}`),
  );

describe('the short cuts of decimal arithmetic', () => {
  it('round as a decimal library does, on a boundary and just beside it', () => {
    const ways = { half: Big.roundHalfUp, up: Big.roundUp, down: Big.roundDown };
    const nudges = fc.constantFrom(1, 1 + Number.EPSILON, 1 - Number.EPSILON);
    holds(written, nudges, fc.integer({ min: -1, max: 7 }), (decimal, nudge, places) => {
      const number = decimal * nudge;
      for (const [way, mode] of Object.entries(ways)) {
        const rounded = round(number, places, way);
        expect(new Big(number).round(places, mode).eq(String(rounded))).to.equal(true);
        expect(Object.is(rounded, -0)).to.equal(false);
      }
    });
  });

  it('give the same sum value by value as of a whole list', () => {
    const odd = fc.constantFrom(1 / 3, 99999999999.9999, exactNumber('9007199254740993'));
    const running = new RunningSum();
    holds(
      fc.array(fc.oneof({ arbitrary: written, weight: 6 }, odd), { maxLength: 6 }),
      (values) => {
        running.restart();
        for (const value of values) running.push(value);
        expect(running.result()).to.eql(sum(values));
      },
    );
  });
});
