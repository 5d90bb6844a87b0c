import { isBytes, type Bytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import { parseUrl } from './addresses';
import { charsetIn, download } from './download';
import { checkLimit } from './limits';
import type { Content, Source } from './source';

/** A source whose content is at hand. */
export interface OpenSource {
  content: string | Bytes;
  /** What the drawing's own addresses are relative to. */
  base: string;
  /** The encoding that came with the bytes. */
  charset?: string;
}

/** Fetches an address, or reads a file that a person chose. */
export async function openSource(source: Source, signal?: AbortSignal): Promise<OpenSource> {
  const page = document.baseURI;
  if ('url' in source) {
    const address = parseUrl(source.url, page)?.href ?? source.url;
    const { bytes, url, charset } = await download(address, { signal });
    // Nothing can be relative to these two kinds of address.
    return { content: bytes, base: /^(data|blob):/.test(url) ? page : url, charset };
  }
  const { content, base = page, charset } = source;
  if (!isBlob(content)) return { content, base, charset };
  return { content: await bytesOf(content), base: page, charset: charsetIn(content.type) };
}

/** The address or the name by which a person knows the file, if it has one. */
export function fileNameOf(source: Source): string | undefined {
  const name = 'url' in source ? source.url : (source.content as Partial<File> | null)?.name;
  return name?.startsWith('data:') ? undefined : name;
}

/** Does not ask `instanceof Blob`, which is false for one from another frame. */
function isBlob(content: Content): content is Blob {
  return typeof content !== 'string' && !isBytes(content) && Boolean(content?.arrayBuffer);
}

function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  checkLimit('bytes', blob.size);
  return blob.arrayBuffer().catch((cause) => {
    const message = 'The file could not be read. Check that it is a file and still there.';
    throw new SvgWireError('load-failed', message, {}, cause);
  });
}
