import type { Problem } from '../../../engine/problems';
import { endKey, type End } from '../../../engine/saved/saved';
import { Connector } from '../../../models/mapping/connector';
import { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import { refusalOf } from '../edits/connect';
import type { Pending, Terminal, Workspace } from '../workspace';

/** The connectors before and after a node or an operator, as far as they lead. */
function pathThrough(
  { connectors }: Mapping,
  starts: (End | Connector | string)[],
): Set<Connector> {
  const found = new Set<Connector>();
  for (const [find, side] of [
    ['findFromSource', 'to'],
    ['findFromTarget', 'from'],
  ] as const) {
    const walked = new Set(
      starts.flatMap((start) => (start instanceof Connector ? start : connectors[find](start))),
    );
    for (const connector of walked) {
      found.add(connector);
      const end = connector[side];
      if ('port' in end) for (const next of connectors[find](end.operator)) walked.add(next);
    }
  }
  return found;
}

/** A node is marked by itself, and a port as its whole operator. */
export const markKey = (end: End): string => ('path' in end ? endKey(end) : end.operator);

const places = /* @__PURE__ */ new WeakMap<Problem[], Map<string, Problem>>();
const verdicts = /* @__PURE__ */ new WeakMap<Pending, Map<string, boolean>>();

/** What is selected, lit and at fault, worked out once for all the views that draw it. */
export class Marks {
  readonly selected: Set<unknown>;
  /** Connectors, and the `markKey` of their ends. */
  readonly lit = new Set<Connector | string>();
  /** By `markKey`. */
  readonly problems: Map<string, Problem>;

  constructor(private readonly workspace: Workspace) {
    const { mapping, selection } = workspace;
    const { hovered, node, problems = [] } = workspace.attributes;
    const [only] = selection.length === 1 ? selection : [];
    const picked = only instanceof Connector ? only : !(only instanceof Container) && only?.id;
    this.selected = new Set(selection);
    const starts = [hovered, node, picked].filter((start) => !!start) as End[];
    for (const connector of pathThrough(mapping, starts)) {
      this.lit.add(connector).add(markKey(connector.from)).add(markKey(connector.to));
    }
    this.problems = places.get(problems) ?? new Map(problems.map((one) => [markKey(one.at), one]));
    places.set(problems, this.problems);
  }

  /** Whether the connector in the making can end here. */
  accepts({ end, direction }: Terminal): boolean {
    const pending = this.workspace.get('pending');
    if (!pending || pending.direction === direction) return false;
    const known = verdicts.get(pending) ?? new Map<string, boolean>();
    verdicts.set(pending, known);
    const key = endKey(end);
    if (!known.has(key)) known.set(key, !refusalOf(this.workspace.mapping, pending, end));
    return known.get(key)!;
  }
}
