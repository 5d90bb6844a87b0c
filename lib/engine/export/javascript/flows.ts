// The exporter compiles terms with the engine's own scopes, so the two agree on which lists are
// open and which are bound. But here each function of a flow gives code, where the engine's gives
// a value. That code is always an expression that needs no brackets around it.

import { lastOf } from '../../../base/built-ins';
import type { Flow, Level, Step } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm, Term } from '../../program/term';
import { type Script, checkSize } from './script';
import { camelCase, lines } from './text';

/** Writes one use of an operator. */
export type Write = (term: CallTerm, scope: Scope, script: Script) => Flow;

/** Puts loops around some statements. */
type Loops = (body: string) => string;

/** Code in the place of a flow's `get`, or of a level's `list` or `pick`. */
export function giving(code: string): () => never {
  checkSize(code);
  return () => code as never;
}

export const codeOf = (get: () => unknown): string => get() as string;

export function withStep(flow: Flow, origin: Term, wrap: (loops: Loops) => Loops): Flow {
  const after = lastOf(flow.open)?.cursor;
  if (!after) return flow;
  return { ...flow, steps: [...flow.steps, { after, origin, wrap } as unknown as Step] };
}

function loopOver({ cursor, list, pick, moves }: Level, script: Script): Loops {
  const name = script.cursor(cursor);
  const moved = moves ? `, ${script.cursorList(moves)}` : '';
  const walk = script.constant(
    camelCase('each of', name),
    `new ListWalk(${name}, workPerItem${moved})`,
  );
  const inputs = codeOf(list) + (pick ? `, ${codeOf(pick)}` : '');
  const head = `for (${walk}.start(${inputs}); ${walk}.next(); ) {`;
  return (body) => lines(head, body, '}');
}

/** Runs statements for each item of a flow's open lists, with its filters and sorts. */
export function forEach({ open, steps }: Flow, script: Script, body: string): string {
  let loops: Loops = (inner) => inner;
  for (const level of open) {
    const outer = loops;
    loops = (inner) => outer(loopOver(level, script)(inner));
    for (const { after, wrap } of steps) {
      if (after === level.cursor) loops = (wrap as unknown as (loops: Loops) => Loops)(loops);
    }
  }
  return loops(body);
}

/** Declares a function whose result is kept until a bound list that it reads moves on. */
export function cached(wish: string, scope: Scope, script: Script, body: () => string): string {
  const { result, reads } = scope.reading(body);
  const used = script.cursorList(reads.filter((cursor) => scope.bound.has(cursor)));
  return script.constant(wish, lines(`run.cached(${used}, () => {`, result, '})'));
}
