import { move, newCursor } from './flow';
import { buildOperator } from '../operators/build';
import type { Catalogue } from '../operators/catalogue';
import type { RunOptions } from '../options';
import type { Program } from './scope';
import { signer } from './term';

/** A program over the catalogue. `field` says what a name stands for. */
export function newProgram(
  catalogue: Catalogue,
  options: RunOptions,
  field: Program['field'],
): Program {
  const call: Program['call'] = (term, scope) =>
    buildOperator(catalogue.get(term.type)!, term, scope);
  return {
    options,
    field,
    call,
    run: newCursor(),
    cursors: new Map(),
    literals: new Map(),
    sign: signer(),
    reads: [],
    size: 0,
    largest: 0,
  };
}

/** Forgets all that was cached or counted, the time, and the warnings given. */
export function startRun(program: Program): void {
  const { run, tally } = program;
  move(run, undefined, 0);
  program.warnings = undefined;
  program.now = undefined;
  if (!tally) return;
  tally.answers = 0;
  tally.skips = 0;
  tally.asked.clear();
}
