// The exceptions to the rule of program/no-value.ts, that a blank field empties the result. An
// operator names one in its `blanks`. It applies to that operator's own operands, and only on a
// form.

import { catching } from '../program/catching';
import type { Flow, Get, Level } from '../program/flow';
import { type NoValue, anyBlank, isBlankField, unmatched } from '../program/no-value';
import type { Scope } from '../program/scope';
import type { Term } from '../program/term';
import { isNothing, isTrue } from '../values/convert';
import type { Around } from './definition';

/** Gives back a blank that was thrown, and throws anything else again. */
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
        replace(onlyBlank(thrown));
        return undefined;
      }
    },
  });
  return { ...flow, get, open: flow.open.map(levelOf) };
}

/**
 * Compiles an operand that, if it is a lookup by itself, gives nothing for a key that is not there.
 */
function missingIfUnmatched(term: Term, scope: Scope): Flow {
  const flow: Flow = catching(term, scope, (thrown) => {
    if (thrown === unmatched && flow.mayMiss) return undefined;
    throw thrown;
  });
  return flow;
}

/** A flow whose value is what `wrap` makes, given the flow's own `get`. */
const withGet = (flow: Flow, wrap: (get: Get) => unknown): Flow => ({
  ...flow,
  get: () => wrap(flow.get),
});

/** What the operands of one operator turned out to be, in one evaluation. */
interface Met {
  blanks: number;
  values: number;
  /** Whether a blank one was anything but an input by itself. */
  unfinished: boolean;
}

const nothingMet = (): Met => ({ blanks: 0, values: 0, unfinished: false });

/** How an operator leaves out its blank operands. */
interface Leaving {
  /** Which operands may be left out. By default all may. */
  picks?(operand: Term, port: number): boolean;
  /** What the operator gets in the place of one. */
  standIn?: unknown;
  /**
   * Whether the result is blank after all. `readsField` tells whether a filled field went into it.
   */
  isBlank(met: Met, readsField: boolean): boolean;
}

function leavingOut({ picks = () => true, standIn, isBlank }: Leaving): Around {
  return (term, scope, build) => {
    const tally = scope.program.tally!;
    let met = nothingMet();
    const operand = (input: Term, inner: Scope): Flow => {
      if (!picks(input, term.inputs.indexOf(input))) return inner.flow(input);
      const leaveOut = ({ cause }: NoValue): unknown => {
        met.blanks++;
        met.unfinished ||= input.kind !== 'field' || cause !== 'blank';
        return standIn;
      };
      const flow = replacingBlank(input, inner.withOperands(missingIfUnmatched), leaveOut);
      return withGet(flow, (get) => {
        const { blanks } = met;
        const value = get();
        if (met.blanks === blanks) met.values++;
        return value;
      });
    };
    return withGet(build(scope.withOperands(operand)), (get) => {
      met = nothingMet();
      const { answers } = tally;
      const value = get();
      if (met.blanks > 0 && isBlank(met, tally.answers > answers)) throw anyBlank;
      return value;
    });
  };
}

const allBlank = ({ values }: Met): boolean => values === 0;

/**
 * `MIN(limit, 250)` is 250 with no limit, but `MIN(qty * price, 500)` is no price with no quantity.
 */
const nothingLeft = (met: Met, readsField: boolean): boolean =>
  allBlank(met) || (met.unfinished && !readsField);

/** For SUM and its kin. */
export const skipsBlanks: Around = /* @__PURE__ */ leavingOut({ isBlank: nothingLeft });

/** The same where the second input is a separator or a criterion, which is not skipped. */
export const skipsBlanksInLists: Around = /* @__PURE__ */ leavingOut({
  picks: (_, port) => port !== 1,
  isBlank: nothingLeft,
});

/** For + and -, where `base + SUM(extras)` is the base until an extra is filled in. */
export const addsSums: Around = (term, scope, build) => {
  const isSum = (input?: Term): boolean => input?.kind === 'call' && input.type === 'sum';
  const areBothBlank = ({ blanks }: Met): boolean => blanks === 2;
  if (!term.inputs.some(isSum)) return build(scope);
  const around = leavingOut({ picks: isSum, standIn: 0, isBlank: areBothBlank });
  return around(term, scope, build);
};

/** For DEFAULT, whose fallback is the author's own answer to a blank. */
export const replacesBlanks: Around = (term, scope, build) => {
  const around = leavingOut({ isBlank: allBlank });
  return withGet(around(term, scope, build), (get) => {
    const value = get();
    scope.program.tally!.answers++;
    return value;
  });
};

/** For a lookup. In a formula, a key that is not there leaves a blank, as it would in an output. */
export const mayMiss: Around = (_, scope, build) => {
  const flow = { ...build(scope), mayMiss: true };
  if (!scope.program.tally?.fieldsOnly) return flow;
  return withGet(flow, (get) => {
    const value = get();
    if (value === undefined) throw unmatched;
    return value;
  });
};

/** For IF, where a lookup by itself asks whether the key is there. */
export const testsLookups: Around = (term, scope, build) =>
  build(
    scope.withOperands((input, inner) =>
      input === term.inputs[0] ? missingIfUnmatched(input, inner) : inner.flow(input),
    ),
  );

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

/** For a comparison. With nothing on one side, as from an IF with no else, it is not false. */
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

/**
 * For AND, which one false operand decides, and OR, which one true operand does. In
 * `EXISTS(a) && a > 5` the question about the blank decides it, and so the blank does no harm.
 */
export const settledBy =
  ({ decisive }: { decisive: boolean }): Around =>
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
