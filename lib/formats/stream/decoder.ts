import { declaredEncoding, joinBytes, streamDecoder, type PieceDecoder } from '../../base/decode';
import { SvgWireError } from '../../base/errors';

/** So many bytes, from the first beyond ASCII, tell whether a file is UTF-8. */
const sampleSize = 65_536;

/** `decodeText` for a document in pieces. `head` is its start, where XML declares its encoding. */
export function documentDecoder(head: Uint8Array, given?: string): PieceDecoder {
  const declared = !given || /^utf-?8$/i.test(given) ? declaredEncoding(head) : undefined;
  return declared ? declaredDecoder(declared) : streamDecoder(given);
}

/** Valid UTF-8 outranks a declaration, and ASCII is the same in both. */
function declaredDecoder(declared: string): PieceDecoder {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const asUtf8: PieceDecoder = (piece) => {
    try {
      return utf8.decode(piece, { stream: piece !== undefined });
    } catch {
      const message = `The file starts as UTF-8, and goes on in another encoding. If it is all ${declared}, set \`encoding\` to that.`;
      throw new SvgWireError('unknown-encoding', message);
    }
  };
  let held: Uint8Array = new Uint8Array();
  let chosen: PieceDecoder | undefined;
  return (piece) => {
    if (chosen) return chosen(piece);
    if (piece && held.length === 0 && isAscii(piece)) return asUtf8(piece);
    if (piece) held = joinBytes([held, piece]);
    if (piece && held.length < sampleSize) return '';
    chosen = isUtf8(held, { isCut: piece !== undefined }) ? asUtf8 : codePageDecoder(declared);
    return chosen(held) + (piece ? '' : chosen());
  };
}

/** The spaces keep the middle of a file from being taken for a byte-order mark. */
function codePageDecoder(name: string): PieceDecoder {
  const decode = streamDecoder(name);
  decode(new TextEncoder().encode('   '));
  return decode;
}

function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! >= 0x80) return false;
  return true;
}

function isUtf8(bytes: Uint8Array, { isCut }: { isCut: boolean }): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: isCut });
    return true;
  } catch {
    return false;
  }
}
