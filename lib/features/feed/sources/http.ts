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
  if (response.ok || (response.status === 304 && !init.method)) return response;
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
  const isOwnOrigin = new URL(url).origin === location.origin;
  let lastId: string | undefined;
  let last: { headers: Headers; body: string } | undefined;

  /**
   * To another origin these headers would need a leave that few servers give. There the browser's
   * cache makes the request conditional, if the browser keeps one.
   */
  function conditions(): RequestInit {
    if (!isOwnOrigin) return { cache: 'no-cache' };
    const headers = new Headers();
    const known = {
      'Last-Event-ID': lastId,
      'If-None-Match': last?.headers.get('etag'),
      'If-Modified-Since': last?.headers.get('last-modified'),
    };
    for (const [name, value] of Object.entries(known)) {
      if (value && /^[ -~]+$/.test(value)) headers.set(name, value);
    }
    return { cache: 'no-store', headers };
  }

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
    const response = await request(url, { ...conditions(), signal: line.signal });
    const isJson = ({ headers }: { headers: Headers }): boolean =>
      /json/i.test(headers.get('content-type') ?? '') || /\.json$/i.test(new URL(url).pathname);
    if (/^text\/event-stream/i.test(response.headers.get('content-type') ?? ''))
      return listen(response, line);
    if (response.status !== 304 || !last) {
      last = { headers: response.headers, body: await textOf(response, line) };
    }
    const { headers, body } = last;
    const polled = { age: ageOf(headers, body) };
    line.receive({ body, polled, format: format ?? (isJson(last) ? 'json' : undefined) });
  };
}
