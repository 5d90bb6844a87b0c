import { SvgWireError } from '../../base/errors';
import { type Flow, type Level, gather, walkOf } from '../program/flow';
import { spend } from '../program/meter';
import type { Scope } from '../program/scope';
import type { CallTerm } from '../program/term';
import { isBlank, isNothing } from '../values/convert';

/** The values of several lists at one place. Missing and null are `undefined`. */
export type Rows = unknown[][];

/** Whether each flow's lists lie within those of the deepest, as a line lies in its order. */
export function areRelated(flows: Flow[]): boolean {
  const [deepest] = [...flows].sort((a, b) => b.open.length - a.open.length);
  const liesOnDeepest = ({ open }: Flow): boolean =>
    open.length > 0 && open.every(({ cursor }, depth) => cursor === deepest!.open[depth]!.cursor);
  return flows.every(liesOnDeepest);
}

/** A value that is itself a list, as that of a multiple choice is, gives its items. */
function valuesOf(flow: Flow): () => unknown[] {
  if (flow.open.length === 0) return () => [flow.get()].flat();
  // Each is boxed, since a missing value must keep its place.
  const boxed = gather(walkOf(flow), () => [flow.get()]);
  return () => boxed().flat();
}

export function byPosition(type: string, lists: unknown[][]): Rows {
  const lengths = lists.map(({ length }) => length);
  if (new Set(lengths).size === 1) return lists[0]!.map((_, at) => lists.map((list) => list[at]));
  const given = `${lengths.join(' and ')} items`;
  const message = `${type.toUpperCase()} needs lists of one length, but gets ${given}.`;
  throw new SvgWireError('bad-value', message);
}

/** Compiles lists into their rows, and tells which open lists that consumes. */
function rowsOf(term: CallTerm, flows: Flow[], scope: Scope): { get(): Rows; consumed: Level[] } {
  if (areRelated(flows)) {
    const row = (): unknown[] => flows.map((flow) => flow.get());
    const joint = scope.combine(term, flows, row);
    return { get: gather(walkOf(joint), row), consumed: joint.open };
  }
  const columns = flows.map(valuesOf);
  const get = (): Rows =>
    byPosition(
      term.type,
      columns.map((values) => values()),
    );
  return { get, consumed: flows[0]!.open };
}

/** Gives the function from an operator's single value to its result. */
export type Arrange = (rows: Rows) => (value: unknown) => unknown;

interface OverRows {
  /** The port of the one input that is a single value and no list, if there is one. */
  valuePort?: number;
  /** It is called again only when the rows change. */
  arrange: Arrange;
}

export function answerFrom(rows: Rows, arrange: Arrange): (value: unknown) => unknown {
  const all = rows.map((row) => row.map((value) => value ?? undefined));
  const answer = arrange(all);
  return (value) => {
    spend(all.length / 8);
    return answer(value);
  };
}

/** Compiles an operator that consumes some lists side by side. */
export function buildOverRows(
  term: CallTerm,
  scope: Scope,
  { valuePort, arrange }: OverRows,
): Flow {
  let consumed: Flow['consumed'];
  const arranged = scope.cached(() => {
    const lists = term.inputs.filter((input, port) => input && port !== valuePort);
    const flows = lists.map((input) => scope.inAggregate().flow(input!));
    const rows = rowsOf(term, flows, scope);
    consumed = rows.consumed;
    return () => answerFrom(rows.get(), arrange);
  });
  const single = valuePort === undefined ? undefined : scope.flow(term.inputs[valuePort]!);
  const get = (): unknown => {
    if (!single) return arranged()(undefined);
    const value = single.get();
    return isNothing(value) ? value : arranged()(value);
  };
  return { ...scope.combine(term, single ? [single] : [], get), consumed };
}

export const isFilled = (value: unknown): boolean => value !== undefined && !isBlank(value);
