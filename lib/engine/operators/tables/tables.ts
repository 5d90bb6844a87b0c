import { itemAt } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { isMembers } from '../../../formats/values/value';
import type { Flow } from '../../program/flow';
import type { RunOptions } from '../../options';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { compare, equal } from '../../values/compare';
import { isBlank, isNothing, toNumber } from '../../values/convert';
import { add, divide, multiply, subtract } from '../../values/decimal';
import { refuse, show } from '../../values/fault';
import type { Definition } from '../definition';
import { type Arrange, type Rows, buildOverRows, isFilled } from '../rows';

/** Finds a value's result among rows of a key and a result, sorted by key. */
type Find = (value: unknown, rows: Rows, options: RunOptions) => unknown;

function sortedByKey(all: Rows, options: RunOptions): Rows {
  const rows = all.filter(([key]) => isFilled(key)).sort(([a], [b]) => compare(a, b, options));
  rows.forEach(([key, result], at) => {
    const [nextKey, nextResult] = rows[at + 1] ?? [];
    if (isFilled(nextKey) && compare(key, nextKey, options) === 0 && !equal(result, nextResult)) {
      refuse(key, 'is in the table twice, with different results');
    }
  });
  return rows;
}

export function rowsOfTable(table: unknown): Rows {
  if (isMembers(table)) return Object.entries(table);
  if (Array.isArray(table) && table.every(Array.isArray)) return table;
  return refuse(table, 'is not a table such as {0: 9.5, 50: 8}. Give one, or two lists');
}

export const finding =
  (find: Find, options: RunOptions): Arrange =>
  (all) => {
    const rows = sortedByKey(all, options);
    return (value) => (isBlank(value) ? undefined : find(value, rows, options));
  };

function buildTable(find: Find, term: CallTerm, scope: Scope): Flow {
  const finderIn = finding(find, scope.program.options);
  if (term.inputs[2]) return buildOverRows(term, scope, { valuePort: 0, arrange: finderIn });
  const input = scope.flow(term.inputs[0]!);
  const finder = scope.cached(() => {
    const table = scope.one(term.inputs[1]!);
    return () => finderIn(rowsOfTable(table.get()));
  });
  return scope.combine(term, [input], () => {
    const value = input.get();
    return isNothing(value) ? value : finder()(value);
  });
}

function outside(value: unknown, rows: Rows, side: 'below' | 'above'): never {
  const [key] = itemAt(rows, side === 'below' ? 0 : -1) ?? [];
  const end = side === 'below' ? 'starts' : 'ends';
  const message =
    rows.length > 0
      ? `${show(value)} is ${side} the table, which ${end} at ${show(key)}.`
      : 'The table is empty.';
  throw new SvgWireError('no-match', message);
}

/** The place of the greatest key that is not above the value. */
function placeOf(value: unknown, rows: Rows, options?: RunOptions): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (compare(rows[middle]![0], value, options) > 0) high = middle;
    else low = middle + 1;
  }
  return low > 0 ? low - 1 : outside(value, rows, 'below');
}

export const tier: Find = (value, rows, options) => rows[placeOf(value, rows, options)]![1];

export const interpolate: Find = (given, rows) => {
  const value = toNumber(given);
  const at = placeOf(value, rows);
  const lower = rows[at]!;
  if (compare(lower[0], value) === 0) return isFilled(lower[1]) ? toNumber(lower[1]) : undefined;
  const upper = rows[at + 1] ?? outside(value, rows, 'above');
  const ends = [...lower, ...upper];
  if (!ends.every(isFilled)) return undefined;
  const [x0, y0, x1, y1] = ends.map(toNumber);
  const rise = multiply(subtract(y1!, y0!), subtract(value, x0!));
  return add(y0!, divide(rise, subtract(x1!, x0!)));
};

export const tables = {
  tier: {
    inputs: 'value table:table results?',
    output: 'any',
    build: (term, scope) => buildTable(tier, term, scope),
  },
  interpolate: {
    inputs: 'value:number table:table results:number?',
    output: 'number',
    build: (term, scope) => buildTable(interpolate, term, scope),
  },
} satisfies Record<string, Definition>;
