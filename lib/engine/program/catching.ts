import type { Flow } from './flow';
import type { Scope } from './scope';
import type { Term } from './term';

/**
 * Compiles a term whose failure does not end the run: `recover` gives a value in its place, or
 * throws again. A throw leaves cursors in the middle of their lists, so they are put back.
 */
export function catching(term: Term, scope: Scope, recover: (thrown: unknown) => unknown): Flow {
  const { result: flow, reads } = scope.reading(() => scope.flow(term));
  const cursors = [...new Set(reads)];
  const get = (): unknown => {
    const before = cursors.map((cursor) => ({ ...cursor }));
    try {
      return flow.get();
    } catch (thrown) {
      const value = recover(thrown);
      cursors.forEach((cursor, at) => Object.assign(cursor, before[at]));
      return value;
    }
  };
  return { ...flow, get };
}
