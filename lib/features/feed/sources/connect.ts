import type { FeedFunction, Hooks } from '../../../views/diagram/feature';
import { isSocket, type Address } from '../options';
import { Connection, type ConnectionListener } from './connection';
import { customSource } from './custom';
import { httpSource } from './http';
import { socketSource } from './socket';

/** How long a server may take to answer, in milliseconds. */
export const PATIENCE = 10_000;

interface Surroundings extends ConnectionListener {
  guard: Hooks['guard'];
  staleAfter?: number;
}

/** A connection that has yet to be started. */
export function connectionTo(feed: Address | FeedFunction, around: Surroundings): Connection {
  const { guard, staleAfter } = around;
  if (typeof feed === 'function') {
    return new Connection(customSource(feed, guard), { every: 1000 }, around);
  }
  const { url, every, timeout } = feed;
  // A cable that is pulled closes nothing. Once all is long stale, a new connection can only help.
  const silenceTimeout = timeout ?? (staleAfter && Math.min(staleAfter + PATIENCE, 3_600_000));
  const timing = { every, answerTimeout: timeout ?? PATIENCE, silenceTimeout };
  return new Connection(isSocket(url) ? socketSource(feed) : httpSource(feed), timing, around);
}
