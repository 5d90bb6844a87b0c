import { findLastIndex } from './built-ins';
import { SvgWireError } from './errors';

export type Bytes = ArrayBuffer | ArrayBufferView;

/** In bytes, as UTF-8's byte-order mark is. */
const LONGEST_MARK = 3;
const LONGEST_LINE = 1_000_000;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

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
  return decode(input, { given: encoding });
}

/**
 * `decodeText` for a file whose server names a charset. Many servers name the same one for every
 * file, so it counts only where the file is not UTF-8 and declares nothing itself.
 */
export function decodeServed(input: string | Bytes, charset?: string): string {
  const isOfUse = charset !== undefined && !/^utf/i.test(charset) && isKnown(charset);
  return decode(input, { served: isOfUse ? charset : undefined });
}

function decode(
  input: string | Bytes,
  { given, served }: { given?: string; served?: string },
): string {
  if (typeof input === 'string') return withoutMark(input);
  const bytes = toUint8Array(input);
  const known = markedEncoding(bytes) ?? given;
  if (known && !isUtf8(known)) return decodeAs(known, bytes);
  return withoutMark(decodeUnmarked(bytes, served));
}

/** Takes the next piece of a file and gives the text so far. Call it with nothing to end. */
export type PieceDecoder = (piece?: Uint8Array) => string;

/** `decodeText` for a file that arrives in pieces, cut anywhere. */
export function streamDecoder(encoding?: string): PieceDecoder {
  let head = new Uint8Array();
  let decodePiece: PieceDecoder | undefined;
  return (piece) => {
    if (decodePiece) return decodePiece(piece);
    if (piece) head = joinBytes([head, piece]);
    if (piece && head.length < LONGEST_MARK) return '';

    const marked = markedEncoding(head);
    const known = marked ?? encoding;
    decodePiece = known && !isUtf8(known) ? knownDecoder(known) : lineDecoder();
    const text = decodePiece(marked === 'utf-8' ? head.subarray(LONGEST_MARK) : head);
    return piece ? text : text + decodePiece();
  };
}

function knownDecoder(encoding: string): PieceDecoder {
  const decoder = decoderFor(encoding);
  return (piece) => (piece ? decoder.decode(piece, { stream: true }) : decoder.decode());
}

/** Decodes whole lines: a line break is never part of a character, and a line is enough to judge by. */
function lineDecoder(): PieceDecoder {
  let held = new Uint8Array();
  return (piece) => {
    const bytes = piece ? joinBytes([held, piece]) : held;
    const end = piece ? safeEnd(bytes) : bytes.length;
    held = bytes.slice(end);
    return decodeUnmarked(bytes.subarray(0, end));
  };
}

/** Where bytes can be cut: after the last line break, or in a very long line after any ASCII. */
function safeEnd(bytes: Uint8Array): number {
  const lastBreak = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN));
  if (lastBreak >= 0 || bytes.length <= LONGEST_LINE) return lastBreak + 1;
  return findLastIndex(bytes, (byte) => byte < 0x80) + 1;
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, '');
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

function decodeUnmarked(bytes: Uint8Array, served?: string): string {
  const valid = decodeUtf8(bytes);
  if (valid !== undefined) return valid;
  const named = declaredEncoding(bytes) ?? served;
  return named ? decodeAs(named, bytes) : guessText(bytes);
}

/**
 * Judges each run of bytes beyond ASCII. If most are UTF-8, the file is UTF-8 with some Windows-1252
 * pasted in. If not, it is all Windows-1252, unless too much of that would be nonsense.
 */
function guessText(bytes: Uint8Array): string {
  const western = decodeAs('windows-1252', bytes);
  const count = { utf8: 0, other: 0, nonsense: 0 };
  // Windows-1252 gives a character for each byte, so an offset in the text is one in the bytes.
  const mixed = western.replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const asUtf8 = run.length > 1 ? decodeUtf8(bytes.subarray(at, at + run.length)) : undefined;
    if (asUtf8 !== undefined) {
      count.utf8 += run.length;
      return asUtf8;
    }
    count.other += run.length;
    if (!looksWestern(run)) count.nonsense += run.length;
    return run;
  });
  if (count.utf8 >= count.other) return mixed;
  if (count.nonsense < 4 || count.nonsense < count.other / 3) return western;
  throw new SvgWireError(
    'unknown-encoding',
    'The file is neither Unicode nor Windows-1252. Save it as UTF-8, or set `encoding` to its ' +
      'code page, such as windows-1251, gbk, shift_jis or euc-kr.',
  );
}

/** Western text has no long runs of accents, no unassigned bytes, and next to no ƒ. */
function looksWestern(run: string): boolean {
  const isLongAndVaried = run.length > 3 && new Set(run).size > 2;
  return !isLongAndVaried && !/[\x80-\x9fƒ]/.test(run);
}

/** What a byte-order mark says. Without one, a zero byte in the first character means UTF-16. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*(?:<\?xml[^>]*\sencoding\s*=|@charset)\s*["']([^"']+)/.exec(start)?.[1];
  return name && !/^utf/i.test(name) ? name : undefined;
}

function isKnown(encoding: string): boolean {
  try {
    return Boolean(new TextDecoder(encoding));
  } catch {
    return false;
  }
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
