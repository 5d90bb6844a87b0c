import type { Values } from '../../../models/diagram/fields';
import { PATIENCE } from '../sources/connect';
import type { Connection } from '../sources/connection';
import { request } from '../sources/http';

export interface Sender {
  /** Resolves once the change is delivered. */
  send(change: Values, signal: AbortSignal): Promise<unknown>;
  /** Whether that says nothing of its arrival, so that only the feed can confirm it. */
  isBlind?: boolean;
}

/** A change that may or may not have taken effect. */
export class Unconfirmed extends Error {}

export const postTo = (url: string): Sender => ({
  send: (change, signal) =>
    request(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(change),
      // A page to log in on would answer 200.
      redirect: 'error',
      signal,
    }),
});

export const sendOn = (connection: Connection): Sender => ({
  send: async (change) => connection.send(JSON.stringify(change)),
  isBlind: true,
});

export const handTo = (take: (change: Values) => unknown): Sender => ({
  send: async (change) => take(change),
});

/** Gives up on some work that takes too long, or when `outer` is aborted. */
export function inTime(
  outer: AbortSignal,
  work: (signal: AbortSignal) => Promise<unknown>,
): Promise<unknown> {
  const own = new AbortController();
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      reject(new Unconfirmed(`No answer came in ${PATIENCE / 1000} s.`));
      own.abort();
    };
    const timer = setTimeout(giveUp, PATIENCE);
    outer.addEventListener('abort', giveUp);
    void work(own.signal)
      .then(resolve, reject)
      .then(() => {
        clearTimeout(timer);
        outer.removeEventListener('abort', giveUp);
      });
    own.signal.addEventListener('abort', () => clearTimeout(timer));
  });
}
