import type { Values } from '../../models/diagram/fields';

/** An address to ask again and again, or one that sends events, or a WebSocket. */
export interface FeedAddress {
  url: string | URL;
  /** The seconds from one request to the next, 5 by default. */
  every?: number;
  /** The seconds of silence after which a request or a connection is given up and tried again. */
  timeout?: number;
  /** The format of its documents, where that is not to be detected. */
  format?: 'json' | 'csv' | 'xml';
}

/** What a source of the page's own is given. */
export interface FeedSink {
  /** Takes a document: as data, or as JSON text or its bytes. */
  push(document: unknown): void;
  /** Says that the connection is lost. The next `push` says that it is back. */
  fail(cause?: unknown): void;
}

type Stop = void | (() => unknown);

/** Starts a source of the page's own, and gives the function that stops it. */
export type FeedFunction = (sink: FeedSink) => Stop | Promise<Stop>;

export type ConnectionState = 'connecting' | 'open' | 'lost';

/** What the feature `feed` says. `{0}` is a field's label or a count, `{1}` a value. */
export type LiveTexts = Record<
  | ConnectionState
  | 'stale'
  | 'noData'
  | 'staleCount'
  | 'pending'
  | 'notSent'
  | 'notConfirmed'
  | 'confirm'
  | 'confirmPress'
  | 'on'
  | 'off'
  | 'yes'
  | 'no',
  string
>;

/** What the feature `list` says of a table. `{0}` is a count. */
export type ListTexts = Record<'name' | 'value' | 'showMore', string>;

/** Only the page can give these. Neither a drawing nor a settings file can. */
export interface LiveOptions {
  /** Where readings come from. */
  feed?: string | URL | FeedAddress | FeedFunction;
  /** The seconds after which a reading is marked as stale. */
  staleAfter?: number;
  /** Where a person's change goes, as `{ name: value }`. A function may reject to refuse it. */
  sendTo?: string | URL | ((change: Values) => unknown);
}
