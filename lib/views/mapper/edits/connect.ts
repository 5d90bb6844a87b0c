import { endKey, type End } from '../../../engine/saved/saved';
import type { Connector } from '../../../models/mapping/connector';
import type { ConnectOptions, Mapping } from '../../../models/mapping/mapping';
import type { Refusal } from '../../../models/mapping/rule';
import type { Pending, Terminal, Workspace } from '../workspace';

const isGone = (mapping: Mapping, end: End): boolean => 'path' in end && !mapping.spotOf(end);

const endsOf = ({ end, direction }: Terminal, other: End): [End, End] =>
  direction === 'output' ? [end, other] : [other, end];

export function connectorsAt({ connectors }: Mapping, { end, direction }: Terminal): Connector[] {
  return connectors[direction === 'output' ? 'findFromSource' : 'findFromTarget'](end);
}

export function refusalOf(mapping: Mapping, pending: Pending, other: End): Refusal | undefined {
  // Where both ends are gone, one must be mended before the other.
  if (pending.moved && isGone(mapping, pending.end) && !isGone(mapping, other)) return undefined;
  return mapping.check(...endsOf(pending, other));
}

/** Picks up one end of some connectors. */
export function lift(moved: Connector[], side: 'from' | 'to'): Pending {
  const { from, to } = moved[0]!;
  return side === 'to'
    ? { end: from, direction: 'output', moved }
    : { end: to, direction: 'input', moved };
}

/** What starts at an anchor: a new connector, or, where its node is gone, the old ones. */
export function pendingAt(mapping: Mapping, terminal: Terminal): Pending {
  if (!isGone(mapping, terminal.end)) return { end: terminal.end, direction: terminal.direction };
  return lift(connectorsAt(mapping, terminal), terminal.direction === 'output' ? 'from' : 'to');
}

/** Starts a connector that a later click or Enter finishes. */
export function begin(workspace: Workspace, pending: Pending): void {
  workspace.set({ pending });
  workspace.tell(workspace.say('connecting', { name: workspace.nameOf(pending.end) }));
}

export function giveUp(workspace: Workspace): void {
  workspace.set({ pending: undefined, notice: undefined });
}

/** Makes the connector, or says why not and offers what would mend it. */
export function finish(workspace: Workspace, pending: Pending, other: End): void {
  const { mapping, say } = workspace;
  const [from, to] = endsOf(pending, other);
  const side = pending.direction === 'output' ? 'to' : 'from';
  giveUp(workspace);
  if (pending.moved?.some((each) => endKey(each[side]) === endKey(other))) return;

  function make(options?: ConnectOptions): void {
    const made = workspace.attempt(
      () =>
        pending.moved?.map((each) => mapping.repoint(each, { [side]: other }, options)) ??
        mapping.connect(from, to, options),
    );
    const names = { from: workspace.nameOf(from), to: workspace.nameOf(to) };
    if (!made) return;
    workspace.select([], 'path' in to ? to : undefined);
    workspace.tell(say('connected', names), 'quiet');
  }

  const refusal = refusalOf(mapping, pending, other);
  if (!refusal) return make();
  const mends = refusal.mends.map((via) => ({
    label: say('insert', { name: workspace.labelOf(via).toLowerCase() }),
    action: () => make({ via }),
  }));
  if (refusal.flatten)
    mends.unshift({ label: say('flatten'), action: () => make({ flatten: true }) });
  workspace.tell(workspace.explain(refusal), 'bad', mends);
}

/** A click or Enter on an anchor: it finishes the connector in the making, or starts one. */
export function choose(workspace: Workspace, terminal: Terminal): void {
  const pending = workspace.get('pending');
  if (!workspace.editable) return;
  if (pending && pending.direction !== terminal.direction) finish(workspace, pending, terminal.end);
  else if (pending && endKey(pending.end) === endKey(terminal.end)) giveUp(workspace);
  else begin(workspace, pendingAt(workspace.mapping, terminal));
}
