import { SvgWireError } from '../../base/errors';
import { catching } from '../program/catching';
import type { Flow } from '../program/flow';
import { NoValue, unmatched } from '../program/no-value';
import type { Scope } from '../program/scope';
import type { CallTerm } from '../program/term';
import { PatternError } from '../values/fault';
import type { Around } from './definition';

/**
 * What goes wrong with a value. A missing option, an ambiguous date, a bad pattern and a limit are
 * the author's to mend, so no formula can hide them.
 */
const ofValues = ['bad-value', 'division-by-zero', 'out-of-range', 'no-match', 'function-failed'];

export function isOfValue(thrown: unknown): boolean {
  if (thrown instanceof NoValue) return thrown.cause === 'failed' || thrown === unmatched;
  if (thrown instanceof PatternError) return false;
  return thrown instanceof SvgWireError && ofValues.includes(thrown.code);
}

export const givingInstead =
  (standIn: unknown) =>
  (thrown: unknown): unknown => {
    if (isOfValue(thrown)) return standIn;
    throw thrown;
  };

const failure = {};

/**
 * Gives `failure` in place of an error. A lookup that finds nothing is one, as in a spreadsheet.
 */
function tryOperand(term: CallTerm, scope: Scope): Flow {
  const flow = catching(term.inputs[0]!, scope, givingInstead(failure));
  if (!flow.mayMiss) return flow;
  const get = (): unknown => {
    const value = flow.get();
    return value === undefined ? failure : value;
  };
  return { ...flow, get };
}

export function buildIfError(term: CallTerm, scope: Scope): Flow {
  const tried = tryOperand(term, scope);
  const fallback = scope.flow(term.inputs[1]!);
  return scope.combine(term, [tried, fallback], () => {
    const value = tried.get();
    return value === failure ? fallback.get() : value;
  });
}

export function buildIsError(term: CallTerm, scope: Scope): Flow {
  const tried = tryOperand(term, scope);
  return scope.combine(term, [tried], () => tried.get() === failure);
}

/** For ISNUMBER, which in `ISNUMBER(SEARCH("a", text))` asks whether something was found. */
export const seeingErrorsAs =
  (standIn: unknown): Around =>
  (_, scope, build) =>
    build(scope.withOperands((input, inner) => catching(input, inner, givingInstead(standIn))));
