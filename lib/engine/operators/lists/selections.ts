import { lastOf } from '../../../base/built-ins';
import {
  type Cursor,
  type Flow,
  type Level,
  type Walk,
  cursorsOf,
  gather,
  moveAll,
  rowOf,
  single,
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
function perItem({ inputs: [first, second] }: CallTerm, scope: Scope): [Flow, () => unknown] {
  const items = scope.flow(first!);
  if (!second) return [items, items.get];
  const inner = scope.bind(items.open).flow(second);
  const [last, next] = [lastOf(items.open), inner.open[0]];
  if (last && next && !cursorsOf([last]).includes(next.parent!))
    throw unrelated(last, next, second);
  const open = [...items.open, ...inner.open];
  return [{ ...items, open, steps: [...items.steps, ...inner.steps] }, inner.get];
}

function withStep(flow: Flow, origin: Term, wrap: (walk: Walk) => Walk): Flow {
  const after = lastOf(flow.open)?.cursor;
  return after ? { ...flow, steps: [...flow.steps, { after, origin, wrap }] } : flow;
}

function buildFilter(term: CallTerm, scope: Scope): Flow {
  const [flow, condition] = perItem(term, scope);
  if (flow.open.length > 0) {
    return withStep(flow, term, (walk) => (visit) => walk(() => isTrue(condition()) && visit()));
  }
  return { ...flow, get: () => (isTrue(condition()) ? flow.get() : undefined) };
}

function directionOf(order: unknown): number {
  const word = toText(order ?? 'asc');
  if (/^(asc(ending)?|1)$/i.test(word)) return 1;
  return /^(desc(ending)?|-1)$/i.test(word) ? -1 : refuse(word, 'is neither "asc" nor "desc"');
}

function buildSort(term: CallTerm, scope: Scope): Flow {
  const [flow, key] = perItem(term, scope);
  const order = term.inputs[2] && scope.one(term.inputs[2]);
  const cursors = cursorsOf(flow.open);
  return withStep(flow, term, (walk) => (visit) => {
    const rows = gather(walk, () => [sortKey(key()), rowOf(cursors)] as const);
    return () => {
      const before = rowOf(cursors);
      const direction = directionOf(order?.get());
      // Items with no key come last in either direction.
      const sorted = rows().sort(([a], [b]) => a[0] - b[0] || compareKeys(a, b) * direction);
      for (const [, row] of sorted) {
        moveAll(cursors, row);
        visit();
      }
      moveAll(cursors, before);
    };
  });
}

function buildDistinct(term: CallTerm, scope: Scope): Flow {
  const [flow, key] = perItem(term, scope);
  return withStep(flow, term, (walk) => (visit) => {
    const seen = new Set();
    const run = walk(() => seen.size < seen.add(keyOf(key())).size && visit());
    return () => {
      seen.clear();
      run();
    };
  });
}

interface Group {
  key: unknown;
  /** The places of its members in each list, under the places of that list's parents. */
  places: Map<string, Set<number>>;
}

const placeOf = (levels: Level[]): string => levels.map(({ cursor }) => cursor.index).join();

function buildGroup(term: CallTerm, scope: Scope): Flow {
  const cursor = scope.cursorOf(term);
  const get = (): unknown => (cursor.item as Group).key;
  let levels: Level[] = [];
  const list = scope.cached(() => {
    const [flow, key] = perItem(term, scope);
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
      const absent = levels[0]?.list();
      return levels[0] && !absent ? absent : [...groups.values()];
    };
  });
  const narrows = levels.map((level, depth): [Cursor, () => number[]] => [
    level.cursor,
    () => [...((cursor.item as Group).places.get(placeOf(levels.slice(0, depth))) ?? [])],
  ]);
  const key = term.inputs[1] ?? term.inputs[0]!;
  const fixes: Level['fixes'] = key.kind === 'field' ? [scope.fieldKey(key), get] : undefined;
  return { get, steps: [], open: scope.open({ cursor, list, origin: term, narrows, fixes }) };
}

function buildAll(term: CallTerm, scope: Scope): Flow {
  const [values, within] = term.inputs;
  const kept = within ? scope.reading(() => scope.flow(within)) : [];
  const mark = `${scope.mark}*`;
  const flow = scope.with({ mark, kept: (cursor) => kept.includes(cursor) }).flow(values!);
  const own = (level: Level): Level =>
    kept.includes(level.cursor) ? level : { ...level, origin: term };
  return { ...flow, open: flow.open.map(own) };
}

function buildIndex(term: CallTerm, scope: Scope): Flow {
  const [list] = term.inputs;
  let flow = single(() => 0);
  const cursor = list ? lastOf(scope.reading(() => (flow = scope.flow(list)))) : scope.loop;
  if (!cursor) {
    throw new TermError('no-loop', 'INDEX is outside any loop. Give it a list.', term);
  }
  scope.program.reads.push(cursor);
  return { ...flow, type: 'number', get: () => cursor.index + 1 + cursor.skipped };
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
      const [{ open, steps }, get] = perItem(term, scope);
      return { open, steps, get };
    },
  },
} satisfies Record<string, Definition>;
