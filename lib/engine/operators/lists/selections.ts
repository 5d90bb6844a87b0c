import { lastOf } from '../../../base/built-ins';
import {
  type Flow,
  type Get,
  type Level,
  type Placement,
  type Walk,
  cursorsOf,
  gather,
  moveAll,
  placementOf,
  walkOf,
} from '../../program/flow';
import { type Scope, unrelated } from '../../program/scope';
import { type CallTerm, type Term, TermError } from '../../program/term';
import { compareKeys, keyOf, sortKey } from '../../values/compare';
import { isTrue, toText } from '../../values/convert';
import { refuse } from '../../values/fault';
import type { Definition } from '../definition';

/**
 * Compiles the first input, and the second as seen from each of its items: so an aggregate in a
 * condition or a key is that of the item. With no second input, an item is its own key.
 */
export function perItem(
  { inputs: [first, second] }: CallTerm,
  scope: Scope,
): { flow: Flow; key: Get } {
  const items = scope.flow(first!);
  if (!second) return { flow: items, key: items.get };
  const inner = scope.bind(items.open).flow(second);
  // Any list that is still open in the second input must lie inside the item.
  const last = lastOf(items.open);
  const [next] = inner.open;
  if (last && next && !cursorsOf([last]).includes(next.parent!)) {
    throw unrelated(last, next, second);
  }
  const open = [...items.open, ...inner.open];
  return { flow: { ...items, open, steps: [...items.steps, ...inner.steps] }, key: inner.get };
}

function withStep(flow: Flow, origin: Term, wrap: (walk: Walk) => Walk): Flow {
  const after = lastOf(flow.open)?.cursor;
  return after ? { ...flow, steps: [...flow.steps, { after, origin, wrap }] } : flow;
}

function buildFilter(term: CallTerm, scope: Scope): Flow {
  const { flow, key: condition } = perItem(term, scope);
  if (flow.open.length === 0) {
    return { ...flow, get: () => (isTrue(condition()) ? flow.get() : undefined) };
  }
  return withStep(flow, term, (walk) => (visit) => {
    return walk(() => {
      if (isTrue(condition())) visit();
    });
  });
}

export function directionOf(order: unknown): number {
  const word = toText(order ?? 'asc');
  if (/^(asc(ending)?|1)$/i.test(word)) return 1;
  return /^(desc(ending)?|-1)$/i.test(word) ? -1 : refuse(word, 'is neither "asc" nor "desc"');
}

function buildSort(term: CallTerm, scope: Scope): Flow {
  const { flow, key } = perItem(term, scope);
  const order = term.inputs[2] && scope.one(term.inputs[2]);
  const cursors = cursorsOf(flow.open);
  return withStep(flow, term, (walk) => (visit) => {
    // One list for all the items takes a fraction of the memory of one for each.
    let placements: Placement;
    const getKeys = gather(walk, () => {
      for (const { item, index } of cursors) placements.push(item, index);
      return sortKey(key());
    });
    return () => {
      const before = placementOf(cursors);
      const direction = directionOf(order?.get());
      placements = [];
      const keys = getKeys();
      // Items with no key come last in either direction.
      const sorted = keys
        .map((_, at) => at)
        .sort(
          (a, b) => keys[a]!.rank - keys[b]!.rank || compareKeys(keys[a]!, keys[b]!) * direction,
        );
      keys.length = 0;
      const all = placements;
      for (const at of sorted) {
        moveAll(cursors, all, at * before.length);
        visit();
      }
      placements = [];
      moveAll(cursors, before);
    };
  });
}

function buildDistinct(term: CallTerm, scope: Scope): Flow {
  const { flow, key } = perItem(term, scope);
  return withStep(flow, term, (walk) => (visit) => {
    const seen = new Set();
    const run = walk(() => {
      const value = keyOf(key());
      if (seen.has(value)) return;
      seen.add(value);
      visit();
    });
    return () => {
      seen.clear();
      run();
    };
  });
}

interface Group {
  key: unknown;
  /** The indexes of its members in each list. The key is `placeOf` the lists around that one. */
  places: Map<string, Set<number>>;
}

const placeOf = (levels: Level[]): string => levels.map(({ cursor }) => cursor.index).join();

function buildGroup(term: CallTerm, scope: Scope): Flow {
  const cursor = scope.cursorOf(term);
  const get = (): unknown => (cursor.item as Group).key;
  let levels: Level[] = [];
  const list = scope.cached(() => {
    const { flow, key } = perItem(term, scope);
    levels = flow.open;
    const parents = levels.map((_, depth) => levels.slice(0, depth));
    let groups: Map<unknown, Group>;
    const run = walkOf(flow)(() => {
      const value = key();
      const name = keyOf(value);
      if (!groups.has(name)) groups.set(name, { key: value, places: new Map() });
      const { places } = groups.get(name)!;
      levels.forEach((level, depth) => {
        const parent = placeOf(parents[depth]!);
        places.set(parent, (places.get(parent) ?? new Set<number>()).add(level.cursor.index));
      });
    });
    return () => {
      groups = new Map();
      run();
      // A list that is missing or null has missing or null for its groups.
      const outermost = levels[0] ? levels[0].list() : [];
      return outermost && [...groups.values()];
    };
  });
  const narrows = levels.map((level, depth) => {
    const around = levels.slice(0, depth);
    const pick = (): number[] => [...((cursor.item as Group).places.get(placeOf(around)) ?? [])];
    return { list: level.cursor, pick };
  });
  const key = term.inputs[1] ?? term.inputs[0]!;
  const fixes = key.kind === 'field' ? { field: scope.fieldKey(key), get } : undefined;
  return { get, steps: [], open: scope.open({ cursor, list, origin: term, narrows, fixes }) };
}

function buildAll(term: CallTerm, scope: Scope): Flow {
  const [values, within] = term.inputs;
  const kept = within ? scope.reading(() => scope.flow(within)).reads : [];
  const mark = `${scope.mark}*`;
  const flow = scope.with({ mark, kept: (cursor) => kept.includes(cursor) }).flow(values!);
  const own = (level: Level): Level =>
    kept.includes(level.cursor) ? level : { ...level, origin: term };
  return { ...flow, open: flow.open.map(own) };
}

function buildIndex(term: CallTerm, scope: Scope): Flow {
  const [list] = term.inputs;
  const given = list && scope.reading(() => scope.flow(list));
  const cursor = given ? lastOf(given.reads) : scope.loop;
  if (!cursor) {
    throw new TermError('no-loop', 'INDEX is outside any loop. Give it a list.', term);
  }
  scope.program.reads.push(cursor);
  return {
    open: [],
    steps: [],
    ...given?.result,
    type: 'number',
    get: () => cursor.index + 1 + cursor.skipped,
  };
}

function buildOrEmpty({ inputs: [items] }: CallTerm, scope: Scope): Flow {
  const flow = scope.flow(items!);
  if (flow.open.length === 0) return { ...flow, type: 'any', get: () => flow.get() ?? [] };
  const open = flow.open.map((level) => ({ ...level, list: () => level.list() ?? [] }));
  return { ...flow, open, whole: undefined };
}

export const selections = {
  filter: { inputs: 'items condition:boolean', output: 'any', build: buildFilter },
  sort: { inputs: 'items key? order:text?', output: 'any', build: buildSort },
  distinct: { inputs: 'items key?', output: 'any', aliases: 'unique', build: buildDistinct },
  group: { inputs: 'items key?', output: 'any', aliases: 'groupBy', build: buildGroup },
  index: { inputs: 'list?', output: 'number', aliases: 'position', build: buildIndex },
  all: { inputs: 'values within?', output: 'any', build: buildAll },
  orEmpty: { inputs: 'items', output: 'any', build: buildOrEmpty },
  each: {
    inputs: 'items value',
    output: 'any',
    build(term, scope) {
      const { flow, key } = perItem(term, scope);
      return { open: flow.open, steps: flow.steps, get: key };
    },
  },
} satisfies Record<string, Definition>;
