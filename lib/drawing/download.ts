import { joinBytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import { checkLimit, newTally, type Tally } from './limits';

export interface Download {
  bytes: ArrayBuffer;
  /** The file's address after redirects. */
  url: string;
  /** The encoding that its server names. */
  charset?: string;
}

/** Fetches a file, within the limit of size. Any failure is an `SvgWireError` that names it. */
export async function download(
  url: string,
  init?: RequestInit,
  tally = newTally(),
): Promise<Download> {
  const failed = (reason: string, cause?: unknown): SvgWireError =>
    new SvgWireError('load-failed', `Could not load ${url}: ${reason}`, { file: url }, cause);
  try {
    const response = await fetch(url, init);
    if (!response.ok) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw failed(`the server answered ${status}. Check the address.`);
    }
    return {
      bytes: await bodyOf(response, tally),
      url: response.url || url,
      // A page's tests may stand in for `fetch` with an answer that has no headers.
      charset: charsetIn(response.headers?.get('content-type')),
    };
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const advice =
      location.protocol === 'file:'
        ? 'a page opened from disk cannot fetch files. Serve it, or pass the text as svgContent.'
        : 'there was no answer. Check the address, and that its server allows this page (CORS).';
    throw failed(advice, cause);
  }
}

/** The charset in a media type such as `image/svg+xml; charset=iso-8859-2`. */
export function charsetIn(mediaType: string | null | undefined): string | undefined {
  return /;\s*charset\s*=\s*"?([\w.:-]+)/i.exec(mediaType ?? '')?.[1];
}

/** Counts as it comes, since a server may state no length, or that of the compressed file. */
async function bodyOf(response: Response, tally: Tally): Promise<ArrayBuffer> {
  const reader = response.body?.getReader?.();
  if (!reader) return response.arrayBuffer();
  const chunks: Uint8Array[] = [];
  try {
    checkLimit('bytes', Number(response.headers.get('content-length')));
    for (;;) {
      const { done, value: chunk } = await reader.read();
      if (done) return joinBytes(chunks).buffer;
      tally('bytes', chunk.length);
      chunks.push(chunk);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
