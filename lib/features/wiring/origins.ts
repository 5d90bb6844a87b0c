import { addTo } from '../../base/add-to';
import type { SavedConnector, SavedMapping } from '../../engine/saved/saved';

type End = SavedConnector['from'];

/** A node of one of a mapping's sources. */
export interface Origin {
  source: string;
  path: string[];
}

/** For each member of a mapping's target, the nodes that reach it through any operators. */
export function originsOf({ sources, target, connectors }: SavedMapping): Map<string, Origin[]> {
  const sourceNames = new Map(sources.map(({ id, name }) => [id, name]));
  const intoOperators = new Map<string, End[]>();
  const intoMembers = new Map<string, End[]>();
  for (const { from, to } of connectors) {
    if (to.operator === target.id && 'path' in to) addTo(intoMembers, String(to.path[0]), from);
    else addTo(intoOperators, to.operator, from);
  }

  const trace = (ends: End[]): Origin[] => {
    const reached = new Set(ends);
    // The set grows while it is walked.
    for (const { operator } of reached) {
      for (const end of intoOperators.get(operator) ?? []) reached.add(end);
    }
    return [...reached].flatMap((end) => {
      const source = sourceNames.get(end.operator);
      return source !== undefined && 'path' in end ? { source, path: end.path.map(String) } : [];
    });
  };
  return new Map([...intoMembers].map(([name, ends]) => [name, trace(ends)]));
}
