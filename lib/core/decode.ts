import { SvgWireError } from './errors';

export type Bytes = ArrayBuffer | ArrayBufferView;

/** Goes by tag, not by `instanceof`, so that bytes from another frame are recognised. */
export function isBytes(value: unknown): value is Bytes {
  const tag = Object.prototype.toString.call(value);
  return ArrayBuffer.isView(value) || tag === '[object ArrayBuffer]';
}

export function toUint8Array(bytes: Bytes): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) return new Uint8Array(bytes);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/**
 * The text of a file, however it was saved. In order of trust: a byte-order mark or UTF-16's
 * zero bytes, the `encoding` given, valid UTF-8, an XML or CSS declaration, and Windows-1252.
 * UTF-8 outranks a declaration because editors re-save a file and leave its declaration alone.
 */
export function decodeText(input: string | Bytes, encoding?: string): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  const bytes = toUint8Array(input);
  const known = markedEncoding(bytes) ?? encoding;
  if (known) return decodeAs(known, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeAs(declaredEncoding(bytes) ?? 'windows-1252', bytes);
  }
}

function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*(?:<\?xml[^>]*\sencoding\s*=|@charset)\s*["']([^"']+)/.exec(start)?.[1];
  return name && !/^utf/i.test(name) ? name : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new SvgWireError(
      'unknown-encoding',
      `The encoding "${encoding}" is not known. Save the file as UTF-8.`,
    );
  }
  // Node 20 reads Windows-1252 as ISO-8859-1, losing € and curly quotes, unless it streams.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
