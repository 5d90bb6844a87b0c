import { findLastIndex } from './built-ins';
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
  return known && !isUtf8(known) ? decodeAs(known, bytes) : decodeText(decodeUnmarked(bytes));
}

/** `decodeText` for a file that arrives in pieces, cut anywhere. Call it with nothing to end. */
export function streamDecoder(encoding?: string): (piece?: Uint8Array) => string {
  let held = new Uint8Array();
  let decode: ((bytes: Uint8Array, more: boolean) => string) | undefined;

  const unmarked = (bytes: Uint8Array, more: boolean): string => {
    // A line break is never part of a character, and a whole line is enough to judge by.
    let end = more ? Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1 : bytes.length;
    if (!end && bytes.length > 1e6) end = findLastIndex(bytes, (byte) => byte < 0x80) + 1;
    held = bytes.slice(end);
    return decodeUnmarked(bytes.subarray(0, end));
  };

  return (piece) => {
    const bytes = joinBytes(piece ? [held, piece] : [held]);
    held = bytes;
    if (!decode && piece && bytes.length < 3) return '';
    held = new Uint8Array();
    if (!decode) {
      const known = markedEncoding(bytes) ?? encoding;
      const decoder = known && !isUtf8(known) && decoderFor(known);
      decode = decoder
        ? (part, more) => decoder.decode(part, { stream: true }) + (more ? '' : decoder.decode())
        : unmarked;
      if (markedEncoding(bytes) === 'utf-8') return decode(bytes.subarray(3), Boolean(piece));
    }
    return decode(bytes, Boolean(piece));
  };
}

function isUtf8(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUnmarked(bytes: Uint8Array): string {
  const valid = decodeUtf8(bytes);
  if (valid !== undefined) return valid;
  const declared = declaredEncoding(bytes);
  if (declared) return decodeAs(declared, bytes);

  // Windows-1252 gives a character for each byte, so an offset in the text is one in the bytes.
  const western = decodeAs('windows-1252', bytes);
  let mended = 0;
  let strays = 0;
  let foreign = 0;
  const mixed = western.replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const text = run.length > 1 ? decodeUtf8(bytes.subarray(at, at + run.length)) : undefined;
    if (text === undefined) strays += run.length;
    else mended += run.length;
    // Western text has no long runs of accents, no unassigned bytes, and next to no ƒ.
    const odd = (run.length > 3 && new Set(run).size > 2) || /[\x80-\x9fƒ]/.test(run);
    if (text === undefined && odd) foreign += run.length;
    return text ?? run;
  });
  if (mended >= strays) return mixed;
  if (foreign < 4 || foreign * 3 < strays) return western;
  throw new SvgWireError(
    'unknown-encoding',
    'The file is neither Unicode nor Windows-1252. Save it as UTF-8, or set `encoding` to its ' +
      'code page, such as windows-1251, gbk, shift_jis or euc-kr.',
  );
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

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new SvgWireError(
      'unknown-encoding',
      `The encoding "${encoding}" is not known. Save the file as UTF-8.`,
    );
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = decoderFor(encoding);
  // Node 20 reads Windows-1252 as ISO-8859-1, losing € and curly quotes, unless it streams.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
