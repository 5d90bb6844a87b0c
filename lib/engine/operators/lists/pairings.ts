import { lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import {
  type Cursor,
  type Flow,
  type Row,
  cursorsOf,
  gather,
  moveAll,
  rowOf,
  walkOf,
} from '../../program/flow';
import { limits } from '../../limits';
import { spend } from '../../program/meter';
import type { Scope } from '../../program/scope';
import { type CallTerm, TermError } from '../../program/term';
import { keyIn, keysOf } from '../../values/compare';
import { isNothing } from '../../values/convert';
import { mayMiss } from '../blanks';
import type { Definition } from '../definition';

function rowsOf(flow: Flow): () => Row[] {
  const cursors = cursorsOf(flow.open);
  return gather(walkOf(flow), () => rowOf(cursors));
}

/** One list whose items are rows of several. Lists that all inputs lie in stay open around it. */
function pairing(pair: (lists: Row[][], scope: Scope) => Row[]) {
  return (term: CallTerm, scope: Scope): Flow => {
    const outer = term.inputs.map((input) => scope.flow(input!));
    const { open, steps } = outer[0]!;
    const isShared = (depth: number): boolean =>
      outer.every(
        (flow) => flow.open[depth + 1] && flow.open[depth]!.cursor === open[depth]!.cursor,
      );
    const shared = open.filter((_, depth) => isShared(depth));
    const inner = scope.bind(shared);
    let flows = outer;
    const list = inner.cached(() => {
      flows = term.inputs.map((input) => inner.flow(input!));
      const lists = flows.map(rowsOf);
      return () =>
        pair(
          lists.map((rows) => rows()),
          scope,
        );
    });
    const moves = flows.flatMap((flow) => cursorsOf(flow.open));
    if (new Set(moves).size < moves.length) {
      const message = `${term.type.toUpperCase()} has one list twice. Put ALL around one of them.`;
      throw new TermError('same-list', message, term);
    }
    const cursor = scope.cursorOf(term);
    const chosen = flows[Math.max(term.output - 1, 0)];
    const level = { cursor, list, moves, origin: { ...term, output: 0 } };
    return {
      get: term.output > 0 ? () => chosen?.get() : () => flows.map((flow) => flow.get() ?? null),
      open: [...shared, ...scope.open(level)],
      steps: steps.filter((step) => cursorsOf(shared).includes(step.after)),
    };
  };
}

function zip(lists: Row[][], scope: Scope): Row[] {
  const length = Math.min(...lists.map((rows) => rows.length));
  if (lists.some((rows) => rows.length > length)) {
    scope.warn('ZIP was given lists of different lengths, and stopped at the end of the shorter.');
  }
  return Array.from({ length }, (_, at) => lists.flatMap((rows) => rows[at]!));
}

function cross(lists: Row[][]): Row[] {
  return lists.reduce((all, rows) => {
    if (all.length * rows.length > limits.pairs) {
      const message = `CROSS would make more than ${limits.pairs} items. Filter first, or use LOOKUP.`;
      throw new SvgWireError('too-many-items', message);
    }
    spend(all.length * rows.length);
    return all.flatMap((start) => rows.map((row) => [...start, ...row]));
  });
}

function buildLookup(term: CallTerm, outer: Scope): Flow {
  const [wanted, keys, result] = term.inputs;
  const key = outer.flow(wanted!);
  let scope = outer.bind(key.open);
  let among = key;
  const last = lastOf(scope.reading(() => (among = scope.flow(keys!))));
  // Looking in the list that the loop is on, as for an employee's manager, searches all of it.
  if (among.open.length === 0) {
    scope = scope.with({ mark: `${scope.mark}?`, kept: (cursor) => cursor !== last });
  }
  let cursors: Cursor[] = [];
  const index = scope.cached(() => {
    among = scope.flow(keys!);
    cursors = cursorsOf(among.open);
    const entries = gather(walkOf(among), () =>
      keysOf(among.get()).map((each) => [each, rowOf(cursors)] as const),
    );
    return () => new Map(entries().flat().reverse());
  });
  const found = scope.bind(among.open).one(result!);
  const get = (): unknown => {
    const value = key.get();
    if (isNothing(value)) return value;
    const row = key.cell && value === '' ? undefined : index().get(keyIn(index(), value));
    if (!row) return undefined;
    const before = rowOf(cursors);
    moveAll(cursors, row);
    const answer = found.get();
    moveAll(cursors, before);
    return answer;
  };
  return { ...key, get, type: found.type, cell: found.cell };
}

export const pairings = {
  zip: { inputs: 'list ...other', output: 'any', parts: 'item', build: pairing(zip) },
  cross: { inputs: 'list ...other', output: 'any', parts: 'item', build: pairing(cross) },
  lookup: {
    inputs: 'key among result',
    output: 'any',
    aliases: 'xlookup',
    around: mayMiss,
    build: buildLookup,
  },
} satisfies Record<string, Definition>;
