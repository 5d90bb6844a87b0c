// A link is a diagram's tie to the outside: the feed's connection, and the way back. It outlasts
// scenes, so that a change of other options drops no connection.

import type { Code } from '../../base/codes/codes';
import { messageOf, SvgWireError } from '../../base/errors';
import { withParts } from '../../base/on-demand';
import type { SavedMapping } from '../../engine/saved/saved';
import { valuesByField } from '../../models/diagram/values-by-field';
import { noteWritten } from '../../models/diagram/rows/written-rows';
import type { ConnectionState, DiagramView, Hooks } from '../../views/diagram/feature';
import { byName } from './messages/by-name';
import { forWiring } from './messages/for-wiring';
import { Inbox, type Delivery } from './messages/inbox';
import { readMessage } from './messages/read';
import { addressOf, isSocket, type Live } from './options';
import { connectionTo, PATIENCE } from './sources/connect';
import type { Connection } from './sources/connection';
import type { Message } from './sources/source';
import type { Staleness } from './stale/staleness';
import { handTo, postTo, sendOn, type Sender } from './write-back/senders';

/** With no `staleAfter`, a polled reading is stale once this many polls have not renewed it. */
const MISSED_POLLS = 3;

export interface LinkOwner {
  diagram: DiagramView;
  hooks: Hooks;
  staleness: Staleness;
  changed(state: ConnectionState): void;
}

export class Link {
  readonly sender?: Sender;
  private readonly stopping = new AbortController();
  readonly signal = this.stopping.signal;
  private readonly incoming?: Connection;
  /** A socket that is only sent on. */
  private outgoing?: Connection;
  private readonly inbox: Inbox;
  private readonly url?: string;
  private readonly warned = new Set<string>();

  constructor(
    readonly live: Live,
    private readonly owner: LinkOwner,
  ) {
    const { feed, staleAfter } = live;
    const { diagram, hooks } = owner;
    this.url = typeof feed === 'object' ? feed.url : undefined;
    this.inbox = new Inbox({
      isField: (path) => Boolean(diagram.fields.named(path)),
      isTable: (name) => this.tables.includes(name),
      takesWhole: () => this.isWired && this.tables.length === 0,
      deliver: (deliveries) => this.deliver(deliveries),
    });
    this.incoming =
      feed &&
      connectionTo(feed, {
        staleAfter,
        guard: hooks.guard,
        receive: (message) => this.receive(message),
        changed: (state, cause) => this.changed(state, cause),
      });
    this.sender = this.senderFor(live.sendTo);
  }

  get state(): ConnectionState | undefined {
    return (this.incoming ?? this.outgoing)?.state;
  }

  start(): void {
    const { owner, live, state } = this;
    owner.staleness.setLife(live.staleAfter);
    if (state) owner.changed(state);
    if (this.signal.aborted) return;
    this.outgoing?.start();
    this.incoming?.start();
  }

  stop(): void {
    this.stopping.abort();
    this.incoming?.stop();
    this.outgoing?.stop();
    this.inbox.clear();
  }

  /** A change has been delivered. What was read before it must not be shown after it. */
  refresh(): void {
    if (this.signal.aborted) return;
    this.inbox.flush();
    this.incoming?.refresh();
  }

  private get tables(): string[] {
    return Object.keys(this.owner.diagram.options.tables ?? {});
  }

  private get isWired(): boolean {
    return this.owner.hooks.rules.some(({ takesFeed }) => takesFeed);
  }

  /** A query may hold a secret, which a message must not. */
  private get name(): string {
    return this.url?.replace(/[?#].*/s, '').slice(0, 200) ?? 'the feed';
  }

  private senderFor(sendTo: Live['sendTo']): Sender | undefined {
    if (typeof sendTo !== 'string') return sendTo && handTo(sendTo);
    if (!isSocket(sendTo)) return postTo(sendTo);
    if (sendTo === this.url) return sendOn(this.incoming!);
    this.outgoing = connectionTo(addressOf(sendTo), {
      guard: this.owner.hooks.guard,
      receive: () => undefined,
      changed: (state) => this.incoming ?? this.owner.changed(state),
    });
    return sendOn(this.outgoing);
  }

  private changed(state: ConnectionState, cause: unknown): void {
    const { hooks, staleness } = this.owner;
    if (state === 'lost') {
      this.inbox.flush();
      if (!this.live.staleAfter) staleness.expire();
      const message = `The connection to ${this.name} is lost. ${messageOf(cause)}`;
      hooks.warn(new SvgWireError('feed-lost', message, {}, cause));
    }
    if (!this.signal.aborted) this.owner.changed(state);
  }

  private receive(message: Message): void {
    withParts(() => this.signal.aborted || this.read(message)).catch(this.refuse);
  }

  private read(message: Message): void {
    const { feed, staleAfter } = this.live;
    const { diagram, staleness } = this.owner;
    const reading = readMessage(message, this.tables.length > 0);
    const shaped = (document: object): object => {
      const named = (wanted?: readonly string[]): object =>
        byName({ ...reading, document }, diagram.fields, this.tables, wanted);
      return this.isWired
        ? forWiring(diagram.options.wiring as SavedMapping, document, named)
        : named();
    };
    const document = shaped(reading.document);
    if (reading.written) noteWritten(document, shaped(reading.written));
    const { polled } = message;
    if (polled && typeof feed === 'object') {
      staleness.setLife(staleAfter ?? Math.max(MISSED_POLLS * feed.every, PATIENCE));
      this.explain(document, polled.age);
    }
    this.inbox.add(document, staleAfter ? polled?.age : 0);
  }

  /** Says once why a polled document, which came well, leaves the fields stale. */
  private explain(document: object, age: number): void {
    const { diagram, hooks } = this.owner;
    const warn = (code: Code, message: string): void => {
      if (!this.warned.has(code)) hooks.warn(new SvgWireError(code, message));
      this.warned.add(code);
    };
    if (age >= (this.live.staleAfter ?? Infinity)) {
      warn(
        'feed-old',
        `${this.name} was last written ${Math.round(age / 1000)} s ago, which is longer than staleAfter.`,
      );
    }
    if (this.isWired || this.tables.length > 0 || valuesByField(document, diagram.fields).size > 0)
      return;
    const some = (names: string[]): string => names.slice(0, 8).join(', ');
    const [has, wanted] = [some(Object.keys(document)), some(diagram.fields.pluck('name'))];
    warn(
      'feed-unmatched',
      `Nothing in ${this.name} is named as a field is. It has ${has}. The fields are ${wanted}.`,
    );
  }

  private deliver(deliveries: Delivery[]): void {
    const { diagram, hooks, staleness } = this.owner;
    hooks.batch(() => {
      for (const { document, at } of deliveries) {
        try {
          staleness.dated(at, () => diagram.feed(document));
        } catch (cause) {
          // A wiring has refused it, and what that shows is from an earlier document.
          staleness.disownDocument();
          this.refuse(cause);
        }
      }
    });
    staleness.settle();
  }

  private readonly refuse = (cause: unknown): void => {
    const message = `A message from ${this.name} was passed over. ${messageOf(cause)}`;
    this.owner.hooks.warn(new SvgWireError('bad-message', message, {}, cause));
  };
}
