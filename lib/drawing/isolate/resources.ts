import { joinBytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { checkLimit, newTally, type Tally } from '../limits';

/** Origins that a drawing may load from, besides its own and the page's. `true` allows all. */
export type AllowedOrigins = boolean | readonly string[];

/** A file's bytes, and its address after redirects. */
export interface Download {
  bytes: ArrayBuffer;
  url: string;
}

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
    return { bytes: await bodyOf(response, tally), url: response.url || url };
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const advice =
      location.protocol === 'file:'
        ? 'a page opened from disk cannot fetch files. Serve it, or pass the text as svgContent.'
        : 'there was no answer. Check the address, and that its server allows this page (CORS).';
    throw failed(advice, cause);
  }
}

/** Counts as it comes, since a server may state no length, or that of the compressed file. */
async function bodyOf(response: Response, tally: Tally): Promise<ArrayBuffer> {
  const reader = response.body?.getReader?.();
  if (!reader) return response.arrayBuffer();
  const chunks: Uint8Array[] = [];
  try {
    checkLimit('bytes', Number(response.headers.get('content-length')));
    for (let chunk; (chunk = (await reader.read()).value); chunks.push(chunk))
      tally('bytes', chunk.length);
  } finally {
    reader.cancel().catch(() => undefined);
  }
  return joinBytes(chunks).buffer;
}

export function parseUrl(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** Decides what one drawing may load, and tells what was left out. */
export class Resources {
  /** Counts for the drawing and all that it links. */
  readonly tally = newTally();
  private readonly origins: Set<string | undefined>;
  private readonly refused = new Set<string>();

  constructor(
    drawingUrl: string,
    /** Hears of each file that is left out. */
    public onProblem: (problem: SvgWireError) => void,
    private readonly allowed: AllowedOrigins = false,
    private readonly signal?: AbortSignal,
  ) {
    const listed = [location.href, drawingUrl, ...(Array.isArray(allowed) ? allowed : [])];
    this.origins = new Set(listed.map((address) => parseUrl(address, location.href)?.origin));
  }

  /** The full address, or nothing if it may not be loaded. */
  resolve(address: string, base: string): string | undefined {
    if (/^data:/i.test(address)) return address;
    const url = parseUrl(address, base);
    if (url) {
      const onDisk = url.protocol === 'file:' && location.protocol === 'file:' && !url.host;
      const onWeb = /^(https?|blob):/.test(url.protocol);
      if (onDisk || (onWeb && (this.allowed === true || this.origins.has(url.origin)))) {
        return url.href;
      }
    }
    const file = url?.href ?? address;
    if (!this.refused.has(file)) {
      this.refused.add(file);
      const message = `${file} was left out, as it is on another origin. To load it, list that origin in allowOrigins.`;
      this.onProblem(new SvgWireError('resource-blocked', message, { file }));
    }
    return undefined;
  }

  /** Gives what `read` makes of a linked file. The drawing still shows if that fails. */
  async load<T>(url: string, read: (file: Download) => T | Promise<T>): Promise<T | undefined> {
    this.tally('files', 1);
    // A redirect must not lead to an origin that was never allowed.
    const local = url.startsWith(`${location.origin}/`) && !this.allowed;
    try {
      const mode = local ? 'same-origin' : 'cors';
      return await read(await download(url, { mode, signal: this.signal }, this.tally));
    } catch (error) {
      if (!(error instanceof SvgWireError) || error.code === 'limit-exceeded') throw error;
      const message = `${url} was left out. ${error.message.replace(` ${url}:`, ' it:')}`;
      this.onProblem(new SvgWireError('resource-failed', message, { file: url }, error));
      return undefined;
    }
  }
}
