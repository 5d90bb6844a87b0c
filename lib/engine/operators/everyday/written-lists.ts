import { type Flow, type Level, gather, single, walkOf } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import type { Around, Definition } from '../definition';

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
  ({ decisive }: { decisive: boolean }): Around =>
  (_, scope, build) => {
    const flow = build(scope);
    const isWritten = ({ origin }: Level): boolean =>
      origin.kind === 'call' && origin.type === 'list';
    if (flow.open.length === 0 || !flow.open.every(isWritten)) return flow;
    const answers = gather(walkOf(flow), () => flow.get() ?? undefined);
    return single(() => (answers().includes(decisive) ? decisive : !decisive), 'boolean');
  };

export const writtenLists = {
  list: { inputs: '...item', output: 'any', positional: true, build: buildList },
} satisfies Record<string, Definition>;
