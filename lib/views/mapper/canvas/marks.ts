import { Model } from '../../../base/model';
import type { Problem } from '../../../engine/problems';
import type { Path } from '../../../engine/program/term';
import { endKey, type End, type NodeEnd } from '../../../engine/saved/saved';
import { Connector } from '../../../models/mapping/connector';
import { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import { anchorKey, type AnchorRef, type Side } from '../state/anchors';
import type { Connecting } from '../state/connecting';
import type { Results } from '../state/results';
import type { Selectable, Selection } from '../state/selection';

/** A node, a connector, or the id of an operator. */
type Start = NodeEnd | Connector | string;

/** A node is marked by itself, and a port as its whole operator. */
export const markKey = (end: End): string => ('path' in end ? endKey(end) : end.operator);

/** The connectors that lead on from some starts, through any operators, towards one side. */
export function follow({ connectors }: Mapping, starts: Start[], towards: Side): Set<Connector> {
  const leaving = (place: NodeEnd | string): Connector[] =>
    towards === 'to' ? connectors.findFromSource(place) : connectors.findFromTarget(place);
  const found = new Set(
    starts.flatMap((start) => (start instanceof Connector ? start : leaving(start))),
  );
  // The loop also visits what it adds.
  for (const connector of found) {
    const end = connector[towards];
    if ('port' in end) for (const next of leaving(end.operator)) found.add(next);
  }
  return found;
}

/**
 * All that the canvas shows beside the mapping itself: what is selected, lit and at fault, and the
 * values of the preview. It is worked out once for all the boxes, and triggers `change`,
 * after `problems` where those are new.
 */
export class Marks extends Model {
  selected = new Set<Selectable>();
  /** The connectors before and after what is hovered or selected, and the `markKey` of their ends. */
  lit = new Set<Connector | string>();
  /** By `markKey`. */
  problems = new Map<string, Problem>();
  /** The notes on rows, by `endKey`. */
  notes = new Map<string, string>();
  private isWiredSelected = false;

  constructor(
    private readonly selection: Selection,
    private readonly connecting: Connecting,
    private readonly results: Results,
  ) {
    super();
    this.listenTo(selection, 'change', () => {
      this.relight();
      this.trigger('change');
    });
    this.listenTo(connecting, 'change', () => this.trigger('change'));
    this.listenTo(results, 'update', () => {
      this.fileProblems();
      this.trigger('problems change');
    });
  }

  /** Follows the connectors again, with no event. */
  relight(): void {
    const { mapping } = this.connecting;
    const starts = this.starts();
    const { node } = this.selection;
    const { connectors } = mapping;
    const own = node
      ? [...connectors.findFromSource(node), ...connectors.findFromTarget(node)]
      : [];
    this.isWiredSelected = own.length > 0;
    this.selected = new Set(this.selection.items);
    this.lit = new Set();
    for (const towards of ['to', 'from'] as const) {
      for (const connector of follow(mapping, starts, towards)) {
        this.lit.add(connector).add(markKey(connector.from)).add(markKey(connector.to));
      }
    }
  }

  /** Puts a mark on each of these rows, which shows its note on hover. */
  showNotes(notes: Map<string, string>): void {
    this.notes = notes;
    this.trigger('change');
  }

  /** A container's nodes that have a problem, or that feed one that has. */
  faultyIn({ id }: Container): Path[] {
    const { mapping } = this.connecting;
    const operator = mapping.target.id;
    const ends = this.results.problems.flatMap(({ at, path }) =>
      path ? [at, { operator, path }] : at,
    );
    const nodes = ends.filter((end) => 'path' in end);
    const feeding = [...follow(mapping, nodes, 'from')].map(({ from }) => from);
    return [...nodes, ...feeding].flatMap((end) =>
      'path' in end && end.operator === id ? [end.path] : [],
    );
  }

  isSelectedNode(end: NodeEnd): boolean {
    const { node } = this.selection;
    return node !== undefined && endKey(node) === endKey(end);
  }

  /** Whether all that is not lit steps back. It does not while a connector seeks its other end. */
  get dims(): boolean {
    return this.isWiredSelected && !this.connecting.pending;
  }

  /** The nodes at the far ends of a node's connectors, through any operators. */
  partnersOf(node: NodeEnd): NodeEnd[] {
    const { mapping } = this.connecting;
    const towards = node.operator === mapping.target.id ? 'from' : 'to';
    const ends = [...follow(mapping, [node], towards)].map((connector) => connector[towards]);
    return ends.filter((end) => 'path' in end);
  }

  /** Whether the pending connector starts at this anchor. */
  isChosen(anchor: AnchorRef): boolean {
    const { pending } = this.connecting;
    return pending !== undefined && anchorKey(pending) === anchorKey(anchor);
  }

  /** Whether the pending connector can end at this anchor. */
  accepts(anchor: AnchorRef): boolean {
    return this.connecting.accepts(anchor);
  }

  valueAt(end: End): string {
    return this.results.preview.valueAt?.(end) ?? '';
  }

  /**
   * Each of the results' problems marks the place to mend it, and the target's row that it spoils.
   * An error at a row also marks the connector into it, and outranks a warning.
   */
  private fileProblems(): void {
    const operator = this.connecting.mapping.target.id;
    this.problems = new Map();
    for (const problem of this.results.problems) {
      const { at, path } = problem;
      for (const key of (path ? [at, { operator, path }] : [at]).map(markKey)) {
        if (this.problems.get(key)?.severity !== 'error') this.problems.set(key, problem);
      }
    }
  }

  private starts(): Start[] {
    const { items, node } = this.selection;
    const starts = [this.selection.get('hovered'), node].filter((start) => start !== undefined);
    const sole = items.length === 1 ? items[0] : undefined;
    if (!sole || sole instanceof Container) return starts;
    return [...starts, sole instanceof Connector ? sole : sole.id];
  }
}
