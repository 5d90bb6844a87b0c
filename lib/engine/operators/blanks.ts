// The exceptions to the rule of ../no-value.ts, that a blank field empties the result. An operator
// names one in its `blanks`. It holds on a form alone, and for that operator's own operands alone.

import { catching } from '../catching';
import type { Flow, Get, Level } from '../flow';
import { type NoValue, anyBlank, isBlankField } from '../no-value';
import type { Scope } from '../scope';
import type { Term } from '../term';
import { isNothing, isTrue } from '../values/convert';
import type { Around } from './definition';

function onlyBlank(thrown: unknown): NoValue {
  if (isBlankField(thrown)) return thrown;
  throw thrown;
}

/** Compiles an operand that gives what `replace` gives where it meets a blank. */
function replacingBlank(term: Term, scope: Scope, replace: (blank: NoValue) => unknown): Flow {
  const tally = scope.program.tally!;
  const flow = catching(term, scope, onlyBlank);
  const get = (): unknown => {
    const { answers } = tally;
    const value = flow.get();
    if (!isBlankField(value)) return value;
    // What the operand read before it met the blank is no part of the result.
    tally.answers = answers;
    tally.skips++;
    return replace(value);
  };
  // A list that is made from a blank, as by SPLIT, has no items.
  const levelOf = (level: Level): Level => ({
    ...level,
    list() {
      try {
        return level.list();
      } catch (thrown) {
        tally.skips++;
        return void replace(onlyBlank(thrown));
      }
    },
  });
  return { ...flow, get, open: flow.open.map(levelOf) };
}

const withGet = (flow: Flow, wrap: (get: Get) => unknown): Flow => ({
  ...flow,
  get: () => wrap(flow.get),
});

/** Each operand that `picks` picks gives `standIn` if it is blank. If all are, so is the result. */
function leavingOut(picks: (operand: Term, port: number) => boolean, standIn?: unknown): Around {
  return (term, scope, build) => {
    let blanks = 0;
    let values = 0;
    const leaveOut = (): unknown => {
      blanks++;
      return standIn;
    };
    const operand = (input: Term, inner: Scope): Flow => {
      if (!picks(input, term.inputs.indexOf(input))) return inner.flow(input);
      return withGet(replacingBlank(input, inner, leaveOut), (get) => {
        const before = blanks;
        const value = get();
        if (blanks === before) values++;
        return value;
      });
    };
    return withGet(build(scope.withOperands(operand)), (get) => {
      blanks = values = 0;
      const value = get();
      if (blanks > 0 && values === 0) throw anyBlank;
      return value;
    });
  };
}

/** For SUM and its kin. `except` is the port of a separator or a criterion. */
export const skipsBlanks = (except?: number): Around => leavingOut((_, port) => port !== except);

/** For + and -, where `base + SUM(extras)` is the base until an extra is filled in. */
export const addsSums: Around = (term, scope, build) => {
  const isSum = (input?: Term): boolean => input?.kind === 'call' && input.type === 'sum';
  if (term.inputs.every(isSum)) return leavingOut(isSum, 0)(term, scope, build);
  const operand = (input: Term, inner: Scope): Flow =>
    isSum(input) ? replacingBlank(input, inner, () => 0) : inner.flow(input);
  return build(scope.withOperands(operand));
};

/** For DEFAULT, whose fallback is the author's own answer to a blank. */
export const replacesBlanks: Around = (term, scope, build) =>
  withGet(skipsBlanks()(term, scope, build), (get) => {
    const value = get();
    scope.program.tally!.answers++;
    return value;
  });

/** For EXISTS and its kin, which see `standIn` in a blank's place. */
export const asksAboutBlanks =
  (standIn: unknown = null): Around =>
  (_, scope, build) => {
    const tally = scope.program.tally!;
    const answer = (blank: NoValue): unknown => {
      tally.asked.add(blank);
      tally.answers++;
      return standIn;
    };
    return build(scope.withOperands((input, inner) => replacingBlank(input, inner, answer)));
  };

/** For a comparison. With nothing on one side, as a key that no table has, it is not false. */
export const needsBothSides: Around = (_, scope, build) => {
  const flow = build(scope);
  if (!scope.program.tally!.fieldsOnly) return flow;
  return withGet(flow, (get) => {
    const value = get();
    if (isNothing(value)) throw anyBlank;
    return value;
  });
};

/** For = and <>. A comparison with `""` asks whether the other side is blank. */
export const asksIfEmpty =
  (otherwise?: Around): Around =>
  (term, scope, build) => {
    const asks = term.inputs.some((input) => input?.kind === 'literal' && input.value === '');
    if (asks) return asksAboutBlanks('')(term, scope, build);
    return otherwise ? otherwise(term, scope, build) : build(scope);
  };

/** For AND and OR. In `EXISTS(a) && a > 5` the question settles it, and the blank does no harm. */
export const settledBy =
  (decisive: boolean): Around =>
  (_, scope, build) => {
    const { asked } = scope.program.tally!;
    let blanks: NoValue[] = [];
    const undecided = (blank: NoValue): boolean => {
      blanks.push(blank);
      return !decisive;
    };
    const flow = build(
      scope.withOperands((input, inner) => replacingBlank(input, inner, undecided)),
    );
    return withGet(flow, (get) => {
      blanks = [];
      const value = get();
      const isSettled = !isNothing(value) && isTrue(value) === decisive;
      const open = blanks.find((blank) => !isSettled || blank === anyBlank || !asked.has(blank));
      if (open) throw open;
      return value;
    });
  };
