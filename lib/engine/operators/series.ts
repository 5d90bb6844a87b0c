import { SvgWireError } from '../../base/errors';
import { type Flow, type Level, gather, single, walkOf } from '../program/flow';
import { limits } from '../limits';
import { spend } from '../program/meter';
import type { Scope } from '../program/scope';
import type { CallTerm } from '../program/term';
import { isNothing } from '../values/convert';
import { type Decimal, add, multiply, truncated } from '../values/decimal';
import { refuse } from '../values/fault';
import { reader } from './build';
import type { Around, Definition, Help } from './definition';

/**
 * Lists that are written out, and are of one length, share a cursor. So they pair by position, as
 * a spreadsheet's do. Each aggregate walks its own.
 */
function buildList(term: CallTerm, scope: Scope): Flow {
  const items = term.inputs.map((input) => scope.one(input!));
  const cursor = scope.cursor(`${scope.mark}list of ${items.length} in ${scope.aggregates}`);
  const open = scope.open({ cursor, list: () => items, origin: term });
  return {
    open,
    steps: [],
    get: () => items[cursor.index]!.get(),
    cell: items.every(({ cell }) => cell),
  };
}

/** For AND and OR, which give one answer for a list in braces, as in `OR(rate = {7, 19})`. */
export const overWrittenLists =
  (decisive: boolean): Around =>
  (_, scope, build) => {
    const flow = build(scope);
    const isWritten = ({ origin }: Level): boolean =>
      origin.kind === 'call' && origin.type === 'list';
    if (flow.open.length === 0 || !flow.open.every(isWritten)) return flow;
    const answers = gather(walkOf(flow), () => flow.get() ?? undefined);
    return single(() => (answers().includes(decisive) ? decisive : !decisive), 'boolean');
  };

function sequence([rows, columns = 1, start = 1, step = 1]: Decimal[]): Decimal[] {
  for (const count of [rows!, columns])
    if (truncated(count) < 0) refuse(count, 'is a negative count');
  const length = truncated(rows!) * truncated(columns);
  if (length > limits.pairs) {
    throw new SvgWireError(
      'too-many-items',
      `SEQUENCE would make more than ${limits.pairs} items.`,
    );
  }
  spend(length);
  return Array.from({ length }, (_, at) => add(start, multiply(step, at)));
}

function buildSequence(term: CallTerm, scope: Scope): Flow {
  const read = reader('number', scope.program.options);
  const inputs = term.inputs.map((input) => input && scope.flow(input));
  const list = (): Decimal[] | undefined => {
    const values = inputs.map((input) => input && read(input.get()));
    const lacks = values.some((value, at) => inputs[at] && isNothing(value));
    return lacks ? undefined : sequence(values as Decimal[]);
  };
  const cursor = scope.cursorOf(term);
  const wired = inputs.filter((input) => input !== undefined);
  const flow = scope.combine(term, wired, () => cursor.item);
  return { ...flow, open: [...flow.open, ...scope.open({ cursor, list, origin: term })] };
}

export const series = {
  list: { inputs: '...item', output: 'any', positional: true, build: buildList },
  sequence: {
    inputs: 'rows:number columns:number? start:number? step:number?',
    output: 'number',
    build: buildSequence,
  },
} satisfies Record<string, Definition>;

export const seriesHelp: Help<typeof series> = {
  list: [
    'A list of single values. Two of one length pair by position.',
    '{1, 2} * {10, price}',
    [10, 39.98],
  ],
  sequence: [
    'Rows × columns numbers in one list, from 1 in steps of 1 unless told.',
    'SEQUENCE(3, 1, 10, 5)',
    [10, 15, 20],
  ],
};
