import { SvgWireError } from '../../base/errors';
import type { FeedAddress, FeedFunction, LiveOptions } from '../../views/diagram/feature';

/** A feed's address with its defaults filled in. Times are in milliseconds. */
export interface Address {
  url: string;
  every: number;
  timeout?: number;
  format?: FeedAddress['format'];
}

export interface Live {
  feed?: Address | FeedFunction;
  staleAfter?: number;
  sendTo?: Exclude<LiveOptions['sendTo'], URL>;
}

const EVERY = 5000;
/** A timer that is set for longer runs at once. */
const LONGEST = 2 ** 31 - 1;
const FORMATS = ['json', 'csv', 'xml'];

export const isSocket = (url: string): boolean => /^wss?:/.test(url);

const refusal = (name: string, given: unknown, wanted: string): SvgWireError =>
  new SvgWireError('bad-option', `The option ${name} is “${given}”. Give ${wanted}.`);

function readSeconds(name: string, given: unknown): number | undefined {
  if (given == null) return undefined;
  if (!(Number(given) > 0)) throw refusal(name, given, 'a number of seconds above 0');
  return Math.min(Number(given) * 1000, LONGEST);
}

function readUrl(name: string, given: unknown): string {
  const wanted = 'an address of HTTP or of a WebSocket, or a function';
  if (typeof given !== 'string' && !(given instanceof URL)) throw refusal(name, given, wanted);
  let url: URL;
  try {
    url = new URL(given, document.baseURI);
  } catch {
    throw refusal(name, given, wanted);
  }
  if (!/^(https?|wss?|blob|data|file):$/.test(url.protocol)) throw refusal(name, given, wanted);
  return url.href;
}

function readAddress(given: string | URL | FeedAddress): Address {
  const isBare = typeof given !== 'object' || given instanceof URL;
  const { url, every, timeout, format }: FeedAddress = isBare ? { url: given } : given;
  if (format && !FORMATS.includes(format)) throw refusal('format', format, 'json, csv or xml');
  return {
    url: readUrl('feed', url),
    every: readSeconds('every', every) ?? EVERY,
    timeout: readSeconds('timeout', timeout),
    format,
  };
}

export const addressOf = (url: string): Address => ({ url, every: EVERY });

/** Throws for an option that makes no sense. */
export function readLive({ feed, staleAfter, sendTo }: LiveOptions): Live {
  const live: Live = { staleAfter: readSeconds('staleAfter', staleAfter) };
  if (feed) live.feed = typeof feed === 'function' ? feed : readAddress(feed);
  if (sendTo) live.sendTo = typeof sendTo === 'function' ? sendTo : readUrl('sendTo', sendTo);
  return live;
}
