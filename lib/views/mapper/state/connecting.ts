import { Model } from '../../../base/model';
import { endKey, type End } from '../../../engine/saved/saved';
import type { Connector } from '../../../models/mapping/connector';
import type { ConnectOptions, Mapping } from '../../../models/mapping/mapping';
import type { Refusal } from '../../../models/mapping/rule';
import type { MenuEntry } from '../../menu/menu';
import { connectorsAt, opposite, sideAt, type AnchorRef, type Side } from './anchors';
import type { Edits } from './edits';
import type { Messages } from './messages';
import type { Selection } from './selection';

/** A connector in the making: the anchor that it has, and the connectors that it replaces. */
export interface PendingConnector extends AnchorRef {
  moved?: Connector[];
}

/** Picks up one end of some connectors, which share their other end. */
export function lift(moved: Connector[], side: Side): PendingConnector {
  const { from, to } = moved[0]!;
  return side === 'to'
    ? { end: from, direction: 'output', moved }
    : { end: to, direction: 'input', moved };
}

function endsOf({ end, direction }: AnchorRef, other: End): Record<Side, End> {
  return direction === 'output' ? { from: end, to: other } : { from: other, to: end };
}

/** Makes connectors, one end after the other, whether by a drag, by two clicks or by keys. */
export class Connecting extends Model<{ pending?: PendingConnector }> {
  readonly mapping: Mapping;
  /** Whether the pending connector can end at an anchor, by the key of that end. */
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    readonly edits: Edits,
    private readonly selection: Selection,
    private readonly messages: Messages,
  ) {
    super();
    this.mapping = edits.mapping;
    this.listenTo(edits, 'step', () => this.setPending(undefined));
  }

  get pending(): PendingConnector | undefined {
    return this.attributes.pending;
  }

  /** What starts at an anchor: a new connector or, where its node is gone, the old ones. */
  pendingAt({ end, direction }: AnchorRef): PendingConnector {
    if (!this.isGone(end)) return { end, direction };
    return lift(connectorsAt(this.mapping, { end, direction }), sideAt(direction));
  }

  /** Whether the pending connector can end here. */
  accepts({ end, direction }: AnchorRef): boolean {
    const { pending, verdicts } = this;
    if (!pending || pending.direction === direction) return false;
    const key = endKey(end);
    if (!verdicts.has(key)) verdicts.set(key, !this.refusalOf(pending, end));
    return verdicts.get(key)!;
  }

  /** Starts a connector that a later click or Enter finishes. */
  begin(pending: PendingConnector): void {
    const { wording } = this.messages;
    this.setPending(pending);
    this.messages.tell(wording.say('connecting', { name: wording.nameOf(pending.end) }), {
      cancel: () => this.giveUp(),
    });
  }

  /** Starts a connector that the end of a drag finishes. */
  beginDrag(pending: PendingConnector): void {
    this.messages.dismiss();
    this.selection.hover(undefined);
    this.setPending(pending);
  }

  giveUp(): void {
    this.messages.dismiss();
    this.setPending(undefined);
  }

  /** A click or Enter on an anchor: it finishes the pending connector, or starts one. */
  choose(anchor: AnchorRef): void {
    const { pending } = this;
    if (!this.edits.editable) return;
    if (pending && pending.direction !== anchor.direction) this.finish(pending, anchor.end);
    else if (pending && endKey(pending.end) === endKey(anchor.end)) this.giveUp();
    else this.begin(this.pendingAt(anchor));
  }

  /** Makes the connector, or says why not and offers what would mend it. */
  finish(pending: PendingConnector, other: End): void {
    const looseSide = sideAt(opposite(pending.direction));
    const isPutBack = pending.moved?.some((each) => endKey(each[looseSide]) === endKey(other));
    this.giveUp();
    if (isPutBack) return;
    const refusal = this.refusalOf(pending, other);
    if (!refusal) return this.connect(pending, other);
    const actions = this.mendsFor(refusal, (options) => this.connect(pending, other, options));
    this.messages.tell(this.messages.wording.explain(refusal), { tone: 'bad', actions });
  }

  disconnect(anchor: AnchorRef): void {
    const { mapping } = this;
    this.edits.attempt(() => mapping.disconnect(connectorsAt(mapping, anchor)));
  }

  private setPending(pending: PendingConnector | undefined): void {
    this.verdicts.clear();
    this.set({ pending });
  }

  private isGone(end: End): boolean {
    return 'path' in end && !this.mapping.nodeAt(end);
  }

  private refusalOf(pending: PendingConnector, other: End): Refusal | undefined {
    // Where both ends are gone, one must be mended before the other.
    if (pending.moved && this.isGone(pending.end) && !this.isGone(other)) return undefined;
    const { from, to } = endsOf(pending, other);
    return this.mapping.check(from, to);
  }

  private mendsFor(refusal: Refusal, connect: (options: ConnectOptions) => void): MenuEntry[] {
    const { wording } = this.messages;
    const inserts = refusal.mends.map((via) => ({
      label: wording.say('insert', { name: wording.labelOf(via).toLowerCase() }),
      action: () => connect({ via }),
    }));
    const flatten = { label: wording.say('flatten'), action: () => connect({ flatten: true }) };
    return refusal.flatten ? [flatten, ...inserts] : inserts;
  }

  private connect(pending: PendingConnector, other: End, options?: ConnectOptions): void {
    const { mapping } = this;
    const { from, to } = endsOf(pending, other);
    const newEnd = { [sideAt(opposite(pending.direction))]: other };
    function change(): void {
      if (!pending.moved) mapping.connect(from, to, options);
      for (const connector of pending.moved ?? []) mapping.repoint(connector, newEnd, options);
    }
    this.edits.attempt(change, { onDone: () => this.announce(from, to) });
  }

  private announce(from: End, to: End): void {
    const { selection } = this;
    const { wording } = this.messages;
    if ('path' in to) selection.selectNode(to);
    else selection.select([]);
    const names = { from: wording.nameOf(from), to: wording.nameOf(to) };
    this.messages.tell(wording.say('connected', names), { tone: 'quiet' });
  }
}
