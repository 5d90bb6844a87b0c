import { SvgWireError } from '../../../base/errors';
import { withPorts } from '../../operators/build';
import { mayMiss } from '../../operators/blanks';
import type { Definition } from '../../operators/definition';
import { functionNameOf } from '../../operators/type-names';
import { type Flow, single } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { triedOperand, writeFold, writeLazy, writeRun } from './calls';
import { type Write, codeOf, forEach, giving } from './flows';
import { lists } from './lists';
import { pairings } from './pairings';
import type { Script } from './script';
import { lines } from './text';

/** The twin of a definition's `around`. `write` writes the operator in the usual way. */
type Around = (scope: Scope, write: (scope: Scope) => Flow, script: Script) => Flow;

const takingTimes: Around = (scope, write) =>
  write(
    scope.withOperands((input, inner) => {
      const flow = inner.flow(input);
      const isTime = input.kind === 'call' && input.type === 'time';
      return isTime ? { ...flow, get: giving(`asTimeOfDay(${codeOf(flow.get)})`) } : flow;
    }),
  );

const overWrittenLists =
  (decisive: boolean): Around =>
  (scope, write, script) => {
    const flow = write(scope);
    const isWritten = flow.open.every(
      ({ origin }) => origin.kind === 'call' && origin.type === 'list',
    );
    if (flow.open.length === 0 || !isWritten) return flow;
    const body = lines(
      'const values = [];',
      forEach(flow, script, `values.push(${codeOf(flow.get)});`),
      decisive ? 'return values.includes(true);' : 'return !values.includes(false);',
    );
    return single(giving(`${script.function(decisive ? 'anyHolds' : 'allHold', body)}()`));
  };

const seeingErrorsAsBlank: Around = (scope, write, script) =>
  write(
    scope.withOperands((input, inner) => {
      const [flow, operand] = triedOperand(input, inner, script);
      const name = script.constant('tried', `withErrorsAs('', ${operand})`);
      return { ...flow, get: giving(`${name}()`) };
    }),
  );

const arounds: Record<string, Around> = {
  add: takingTimes,
  subtract: takingTimes,
  and: overWrittenLists(false),
  or: overWrittenLists(true),
  isNumber: seeingErrorsAsBlank,
};

const idsOfBoxes = /* @__PURE__ */ new WeakMap<Script, Map<string, string>>();

/** One box has one value for each item of the loops around it, however many targets it feeds. */
const uuid: Write = (term, scope, script) => {
  const { bound, program } = scope;
  const ids = idsOfBoxes.get(script) ?? new Map<string, string>();
  idsOfBoxes.set(script, ids);
  const box = `${bound.size} ${term.id}`;
  if (!ids.has(box)) ids.set(box, script.constant('uuidFor', 'run.cachedBy(() => uuid(options))'));
  program.reads.push(...bound);
  return scope.combine(term, [], giving(`${ids.get(box)}(${script.cursorList(bound)})`));
};

/** The operators that compile themselves, but only ask for their inputs' values. */
const LAZY = `parameter default exists if ifs ifError choose switch lookupTable call isNull isBlank
  isError concat today now`.split(/\s+/);

const builds: Record<string, Write> = {
  ...Object.fromEntries(LAZY.map((type) => [type, writeLazy])),
  ...lists,
  ...pairings,
  uuid,
};

/** Writes one use of an operator. It refuses one that compiles in a way that has no twin here. */
export function writeOperator(
  definition: Definition,
  call: CallTerm,
  outer: Scope,
  script: Script,
): Flow {
  const [term, ports] = withPorts(definition, call);
  const { build, around, fold, prepareFold } = definition;
  const { type } = term;
  if ((build && !builds[type]) || (around && around !== mayMiss && !arounds[type])) {
    const message = `${functionNameOf(type)} cannot be exported as JavaScript.`;
    throw new SvgWireError('cannot-export', message);
  }
  const plainly = (scope: Scope): Flow => {
    if (build) return builds[type]!(term, scope, script);
    return ((fold ?? prepareFold) ? writeFold : writeRun)(definition, term, ports, scope, script);
  };
  if (around === mayMiss) return around(term, outer, plainly);
  return around ? arounds[type]!(outer, plainly, script) : plainly(outer);
}
