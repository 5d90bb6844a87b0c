import { SvgWireError } from '../../base/errors';
import { parseUrl } from '../addresses';
import { download, type Download } from '../download';
import { newTally } from '../limits';

/** Origins that a drawing may load from, besides its own and the page's. `true` allows all. */
export type AllowedOrigins = boolean | readonly string[];

interface ResourceOptions {
  allowed?: AllowedOrigins;
  onProblem: (problem: SvgWireError) => void;
  signal?: AbortSignal;
}

/** Decides what one drawing may load, and tells what was left out. */
export class Resources {
  /** Counts for the drawing and all that it links. */
  readonly tally = newTally();
  /** Hears of each file that is left out. */
  onProblem: (problem: SvgWireError) => void;
  private readonly allowed?: AllowedOrigins;
  private readonly signal?: AbortSignal;
  private readonly origins: Set<string | undefined>;
  private readonly refused = new Set<string>();

  constructor(drawingUrl: string, { allowed, onProblem, signal }: ResourceOptions) {
    this.allowed = allowed;
    this.onProblem = onProblem;
    this.signal = signal;
    const listed = [location.href, drawingUrl, ...(Array.isArray(allowed) ? allowed : [])];
    this.origins = new Set(listed.map((address) => parseUrl(address, location.href)?.origin));
  }

  /** The full address, or nothing if it may not be loaded. */
  resolve(address: string, base: string): string | undefined {
    if (/^data:/i.test(address)) return address;
    const url = parseUrl(address, base);
    if (url && this.allows(url)) return url.href;
    this.refuse(url?.href ?? address);
    return undefined;
  }

  /** Gives what `read` makes of a linked file. The drawing still shows if that fails. */
  async load<Result>(
    url: string,
    read: (file: Download) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.tally('files', 1);
    // A redirect must not lead to an origin that was never allowed.
    const staysHere = url.startsWith(`${location.origin}/`) && !this.allowed;
    const mode = staysHere ? 'same-origin' : 'cors';
    try {
      return await read(await download(url, { mode, signal: this.signal }, this.tally));
    } catch (error) {
      if (!(error instanceof SvgWireError) || error.code === 'limit-exceeded') throw error;
      const message = `${url} was left out. ${error.message.replace(` ${url}:`, ' it:')}`;
      this.onProblem(new SvgWireError('resource-failed', message, { file: url }, error));
      return undefined;
    }
  }

  private allows({ protocol, host, origin }: URL): boolean {
    if (protocol === 'file:') return location.protocol === 'file:' && !host;
    const isOnWeb = /^(https?|blob):/.test(protocol);
    return isOnWeb && (this.allowed === true || this.origins.has(origin));
  }

  /** Tells of each file once. */
  private refuse(file: string): void {
    if (this.refused.has(file)) return;
    this.refused.add(file);
    const message =
      `${file} was left out, as it is on another origin. ` +
      'To load it, list that origin in allowOrigins.';
    this.onProblem(new SvgWireError('resource-blocked', message, { file }));
  }
}
