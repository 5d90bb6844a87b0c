// A connection keeps a source going. It makes one try at a time, gives up one that has fallen
// silent, and waits longer after each failure. In a hidden tab it begins no new try.

import type { ConnectionState } from '../../../views/diagram/feature';
import { now } from '../clock';
import type { Line, Message, Source } from './source';

/** In milliseconds. With no timeout, silence is no fault. */
export interface Timing {
  every: number;
  /** For an answer to a poll, or for a connection to open. */
  answerTimeout?: number;
  /** For a connection that is open. */
  silenceTimeout?: number;
}

export interface ConnectionListener {
  receive(message: Message): void;
  changed(state: ConnectionState, cause?: unknown): void;
}

const FIRST_WAIT = 1000;
const LONGEST_WAIT = 30_000;

export class Connection {
  state: ConnectionState = 'connecting';
  private attempt?: AbortController;
  private sender?: (text: string) => void;
  private timer?: number;
  private failures = 0;
  private isPolled = false;
  private isDue = false;

  constructor(
    private readonly source: Source,
    private readonly timing: Timing,
    private readonly listener: ConnectionListener,
  ) {}

  start(): void {
    document.addEventListener('visibilitychange', this.onVisibility);
    addEventListener('online', this.onOnline);
    this.connect();
  }

  stop(): void {
    document.removeEventListener('visibilitychange', this.onVisibility);
    removeEventListener('online', this.onOnline);
    this.hangUp();
  }

  /** Throws unless a socket is open. Nothing is kept for later, when it may no longer be wanted. */
  send(text: string): void {
    if (!this.sender) throw new Error('There is no connection.');
    this.sender(text);
  }

  /** Polls at once, and drops any answer that is on its way. */
  refresh(): void {
    if (this.isPolled) this.connect();
  }

  private readonly onVisibility = (): void => {
    if (this.isDue && !document.hidden) this.connect();
  };

  private readonly onOnline = (): void => {
    if (!this.attempt) this.connectIfSeen();
  };

  private connectIfSeen(): void {
    if (document.hidden) this.isDue = true;
    else this.connect();
  }

  private connect(): void {
    this.hangUp();
    const attempt = new AbortController();
    const began = now();
    this.attempt = attempt;
    const answered = (): void => {
      if (attempt.signal.aborted) return;
      this.isPolled = true;
      // A slow server gets a rest too.
      const { every } = this.timing;
      this.wait(Math.max(every - (now() - began), every / 4));
    };
    const failed = (cause: unknown): void => {
      if (attempt.signal.aborted) return;
      if (now() - began > LONGEST_WAIT && this.state === 'open') this.failures = 0;
      this.retry(cause);
    };
    this.source(this.lineFor(attempt.signal, failed)).then(answered, failed);
  }

  private lineFor(signal: AbortSignal, failed: (cause: unknown) => void): Line {
    let limit = this.timing.answerTimeout;
    let lastHeard = now();
    const watch = (): void => {
      clearTimeout(this.timer);
      if (!limit) return;
      const left = lastHeard + limit - now();
      if (left > 0) this.timer = window.setTimeout(watch, left);
      else failed(new Error(`Nothing came for ${limit / 1000} s.`));
    };
    const heard = (): void => void (lastHeard = now());
    watch();
    return {
      signal,
      heard,
      opened: (send) => {
        if (signal.aborted) return;
        this.sender = send;
        this.isPolled = false;
        limit = this.timing.silenceTimeout;
        heard();
        watch();
        this.become('open');
      },
      receive: (message) => {
        if (signal.aborted) return;
        heard();
        this.failures = 0;
        this.become('open');
        if (!signal.aborted) this.listener.receive(message);
      },
      interrupted: (cause) => signal.aborted || this.become('lost', cause),
    };
  }

  /** The wait has some chance in it, so that many pages do not all come back at once. */
  private retry(cause: unknown): void {
    const { every } = this.timing;
    const doubled = Math.min(every, FIRST_WAIT) * 2 ** this.failures++;
    this.wait(Math.min(doubled, Math.max(every, LONGEST_WAIT)) * (1 - Math.random() / 4));
    this.become('lost', cause);
  }

  private wait(delay: number): void {
    this.hangUp();
    this.timer = window.setTimeout(() => this.connectIfSeen(), delay);
  }

  private hangUp(): void {
    clearTimeout(this.timer);
    this.attempt?.abort();
    this.attempt = undefined;
    this.sender = undefined;
    this.isDue = false;
  }

  private become(state: ConnectionState, cause?: unknown): void {
    if (state === this.state) return;
    this.state = state;
    this.listener.changed(state, cause);
  }
}
