import type { OpenMapping } from './saved';
import { isLeaf, lineOf, locate, objectOf } from '../spot';
import { type CallTerm, OTHER, type Term, isBranch } from '../program/term';
import { sourceNamed, termOf, wiringOf } from '../wiring';

/** Whether an operator looks at an input's value, or only at the items that it has. */
function needsValue({ type, inputs }: CallTerm, port: number, resultNeeded: boolean): boolean {
  if (type === 'count' || type === 'index') return false;
  if (type === 'zip' || type === 'cross') return resultNeeded;
  if (type === 'all' || type === 'orEmpty') return port === 0 && resultNeeded;
  if (port > 0 || !inputs[1]) return true;
  if (type === 'group' || type === 'each') return false;
  return resultNeeded || !['filter', 'sort', 'distinct'].includes(type);
}

/**
 * The paths of a source that a mapping takes values from, each with all that lies beneath it.
 * A list that is only walked counts where nothing else does.
 */
export function mappedPaths(mapping: OpenMapping, source?: string): string[][] {
  const { saved } = mapping;
  const wiring = wiringOf(mapping);
  const { schema } = sourceNamed(wiring, source)!;
  const [taken, walked] = [new Map<string, string[]>(), new Map<string, string[]>()];

  function visit(term: Term | undefined, needed: boolean): void {
    if (term?.kind === 'call') {
      term.inputs.forEach((input, port) => visit(input, needsValue(term, port, needed)));
    }
    if (term?.kind !== 'field' || term.source !== source) return;
    const spot = locate(schema, term.path)!;
    const end = spot.path.findIndex((segment) => segment === OTHER || isBranch(segment));
    const path = spot.path
      .slice(0, end < 0 ? undefined : end)
      .filter((name) => typeof name === 'string');
    (needed || end >= 0 || !objectOf(spot) ? taken : walked).set(JSON.stringify(path), path);
  }

  const targets = saved.connectors.flatMap(({ from, to }) =>
    'path' in to ? { from, spot: locate(saved.target.schema, to.path)! } : [],
  );
  const parents = targets.flatMap(({ spot }) => lineOf(spot).slice(0, -1));
  const built = new Set(parents.map(({ path }) => JSON.stringify(path)));
  for (const { from, spot } of targets) {
    visit(termOf(wiring, from), isLeaf(spot.type) || !built.has(JSON.stringify(spot.path)));
  }
  const isTaken = (path: string[]): boolean =>
    path.some((_, at) => taken.has(JSON.stringify(path.slice(0, at))));
  if (taken.size === 0) return [...walked.values()];
  return [...taken.values()].filter((path) => !isTaken(path));
}
