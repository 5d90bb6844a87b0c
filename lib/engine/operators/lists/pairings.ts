import { lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import {
  type Cursor,
  type Flow,
  type Placement,
  cursorsOf,
  gather,
  moveAll,
  placementOf,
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

function placementsIn(flow: Flow): () => Placement[] {
  const cursors = cursorsOf(flow.open);
  return gather(walkOf(flow), () => placementOf(cursors));
}

/** The lists that all the flows lie in. */
export function sharedLists(flows: Flow[]): Flow['open'] {
  return flows[0]!.open.filter(({ cursor }, depth) =>
    flows.every(({ open }) => open[depth + 1] && open[depth]!.cursor === cursor),
  );
}

/**
 * Builds one list from several. Each of its items puts their cursors on one item each, as `pair`
 * chooses. The lists that all inputs lie in stay open around it.
 */
function pairing(pair: (lists: Placement[][], scope: Scope) => Placement[]) {
  return (term: CallTerm, scope: Scope): Flow => {
    const outer = term.inputs.map((input) => scope.flow(input!));
    const { steps } = outer[0]!;
    const shared = sharedLists(outer);
    const inner = scope.bind(shared);
    let flows = outer;
    const list = inner.cached(() => {
      flows = term.inputs.map((input) => inner.flow(input!));
      const lists = flows.map(placementsIn);
      return () =>
        pair(
          lists.map((items) => items()),
          scope,
        );
    });
    const moves = flows.flatMap((flow) => cursorsOf(flow.open));
    if (new Set(moves).size < moves.length) {
      const message = `${term.type.toUpperCase()} has one list twice. Put ALL around one of them.`;
      throw new TermError('same-list', message, term);
    }
    const cursor = scope.cursorOf(term);
    // The first output is a list of the paired items, and each further one is one of them.
    const getAll = (): unknown[] => flows.map((flow) => flow.get() ?? null);
    const getOne = (): unknown => flows[term.output - 1]?.get();
    const level = { cursor, list, moves, origin: { ...term, output: 0 } };
    return {
      get: term.output > 0 ? getOne : getAll,
      open: [...shared, ...scope.open(level)],
      steps: steps.filter((step) => cursorsOf(shared).includes(step.after)),
    };
  };
}

export function zip(lists: Placement[][], scope: Pick<Scope, 'warn'>): Placement[] {
  const length = Math.min(...lists.map((items) => items.length));
  if (lists.some((items) => items.length > length)) {
    scope.warn('ZIP was given lists of different lengths, and stopped at the end of the shorter.');
  }
  return Array.from({ length }, (_, at) => lists.flatMap((items) => items[at]!));
}

export function cross(lists: Placement[][]): Placement[] {
  return lists.reduce((all, items) => {
    if (all.length * items.length > limits.pairs) {
      const message = `CROSS would make more than ${limits.pairs} items. Filter first, or use LOOKUP.`;
      throw new SvgWireError('too-many-items', message);
    }
    spend(all.length * items.length);
    return all.flatMap((start) => items.map((placement) => [...start, ...placement]));
  });
}

function buildLookup(term: CallTerm, outer: Scope): Flow {
  const [wanted, keys, result] = term.inputs;
  const key = outer.flow(wanted!);
  let scope = outer.bind(key.open);
  const inPlace = scope.reading(() => scope.flow(keys!));
  const last = lastOf(inPlace.reads);
  let among = inPlace.result;
  // Looking in the list that the loop is on, as for an employee's manager, searches all of it.
  if (among.open.length === 0) {
    scope = scope.with({ mark: `${scope.mark}?`, kept: (cursor) => cursor !== last });
  }
  let cursors: Cursor[] = [];
  const index = scope.cached(() => {
    among = scope.flow(keys!);
    cursors = cursorsOf(among.open);
    const entries = gather(walkOf(among), () =>
      keysOf(among.get()).map((each) => [each, placementOf(cursors)] as const),
    );
    // Reversed, so that the first of equal keys counts.
    return () => new Map(entries().flat().reverse());
  });
  const found = scope.bind(among.open).one(result!);
  const get = (): unknown => {
    const value = key.get();
    if (isNothing(value)) return value;
    const placement = key.cell && value === '' ? undefined : index().get(keyIn(index(), value));
    if (!placement) return undefined;
    const before = placementOf(cursors);
    moveAll(cursors, placement);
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
