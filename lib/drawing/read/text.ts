import { decodeServed, isBytes, toUint8Array, type Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { checkLimit, newTally } from '../limits';
import { repairsPart, unpackPart } from '../parts';

export interface SvgFile {
  content: string | Bytes;
  /** The encoding that came with the bytes. */
  charset?: string;
}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** After any byte order mark, as a character or as the bytes of UTF-8. */
const MARKUP_START = /^(\ufeff|\xef\xbb\xbf)?\s*</;

/** The first few characters, or bytes as characters. */
function headOf(data: string | Uint8Array): string {
  const head = data.slice(0, 16);
  return typeof head === 'string' ? head : String.fromCharCode(...head);
}

/** The text of an SVG file, unpacked and decoded. */
export function svgText({ content, charset }: SvgFile, tally = newTally()): string {
  if (typeof content !== 'string' && !isBytes(content)) {
    throw new SvgWireError('no-drawing', 'Give the drawing as SVG text, as bytes or as a file.');
  }
  let data = typeof content === 'string' ? content : toUint8Array(content);
  checkLimit('bytes', data.length);
  if (typeof data !== 'string' && isGzip(data)) {
    data = unpackPart.get('A compressed drawing').gunzip(data, tally);
  }
  const head = headOf(data);
  if (!MARKUP_START.test(head)) repairsPart.get('A file that is not text').refuseBinaryFile(head);
  return decodeServed(data, charset);
}
