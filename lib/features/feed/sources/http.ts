// An HTTP address is polled, unless its answer turns out to be a stream of server-sent events.

import { decodeServed, joinBytes } from '../../../base/decode';
import { charsetIn } from '../../../drawing/download';
import { newTally } from '../../../drawing/limits';
import type { Address } from '../options';
import { EventStream } from './event-stream';
import type { Line, Source } from './source';

/** Says why a request failed, which a browser does not. */
export async function request(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error('The server did not answer, or does not allow this page (CORS).');
  });
  if (response.ok) return response;
  throw new Error(`The server answered ${`${response.status} ${response.statusText}`.trim()}.`);
}

async function eachChunk(
  { body }: Response,
  line: Line,
  use: (chunk: Uint8Array) => void,
): Promise<void> {
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) return;
    line.heard();
    use(value);
  }
}

async function textOf(response: Response, line: Line): Promise<string> {
  const chunks: Uint8Array[] = [];
  const tally = newTally();
  await eachChunk(response, line, (chunk) => {
    tally('bytes', chunk.length);
    chunks.push(chunk);
  });
  return decodeServed(joinBytes(chunks), charsetIn(response.headers.get('content-type')));
}

/** Gives the function that tells how long ago each answer in turn was written. */
function ageReader(): (headers: Headers, text: string) => number {
  let known: { modified: string; text: string; since: number } | undefined;
  return (headers, text) => {
    const modified = headers.get('last-modified');
    if (!modified) return 0;
    if (known?.modified !== modified || known.text !== text) {
      // Another origin hides its date. Both dates are in whole seconds.
      const served = Date.parse(headers.get('date') ?? '') || Date.now();
      const stated = Math.max(0, served - Date.parse(modified) - 1000) || 0;
      // A document that was seen to change is new, whatever any clock says.
      known = { modified, text, since: Date.now() - (known ? 0 : stated) };
    }
    return Math.max(0, Date.now() - known.since);
  };
}

export function httpSource({ url, format }: Address): Source {
  const ageOf = ageReader();
  // To another origin, the header would need a leave that few servers give.
  const canResume = new URL(url).origin === location.origin;
  let lastId: string | undefined;

  async function listen(response: Response, line: Line): Promise<never> {
    const decoder = new TextDecoder();
    const events = new EventStream((body, id = lastId) => {
      lastId = id;
      line.receive({ body, format });
    });
    line.opened();
    await eachChunk(response, line, (chunk) =>
      events.push(decoder.decode(chunk, { stream: true })),
    );
    throw new Error('The server ended the stream.');
  }

  return async (line) => {
    const headers = new Headers();
    if (canResume && lastId && /^[ -~]+$/.test(lastId)) headers.set('Last-Event-ID', lastId);
    // With `no-cache` the browser itself makes the request conditional, for any origin.
    const response = await request(url, { cache: 'no-cache', headers, signal: line.signal });
    const type = response.headers.get('content-type') ?? '';
    if (/^text\/event-stream/i.test(type)) return listen(response, line);
    const body = await textOf(response, line);
    const named = /json/i.test(type) || /\.json$/i.test(new URL(url).pathname) ? 'json' : undefined;
    line.receive({ body, format: format ?? named, polled: { age: ageOf(response.headers, body) } });
  };
}
