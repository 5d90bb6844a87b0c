import type { FeedAddress } from '../../../views/diagram/feature';

export interface Message {
  /** Data, text or bytes. */
  body: unknown;
  format?: FeedAddress['format'];
  /** Set for the answer to a poll, with the milliseconds since its server says that it was written. */
  polled?: { age: number };
}

/** What a source is given for one try. It is deaf once `signal` is aborted. */
export interface Line {
  readonly signal: AbortSignal;
  /** A lasting connection is made. `send` is for one that can carry text the other way. */
  opened(send?: (text: string) => void): void;
  /** Something came that shows the other end to be there. */
  heard(): void;
  receive(message: Message): void;
  /** The connection is lost, and the source itself will restore it. */
  interrupted(cause: unknown): void;
}

/** Makes one try. It resolves when a poll is answered, and rejects when the connection is lost. */
export type Source = (line: Line) => Promise<void>;
