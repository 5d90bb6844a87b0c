import { damaged } from './errors';

/** A file of a ZIP archive, as its directory has it. */
export interface ZipEntry {
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const marks = { end: 0x06054b50, wideLocator: 0x07064b50, entry: 0x02014b50 };
/** A size or an offset that is given elsewhere, in 64 bits. */
const WIDE = 0xffffffff;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const MOST_PARTS = 100_000;

/** Names in a package ignore case, and some writers part them with backslashes. */
export const partKey = (name: string): string =>
  name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** The files of an archive by `partKey`. Nothing is unpacked. */
export function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  try {
    return readEntries(bytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw damaged('its list of parts points outside the file');
  }
}

function readEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - END_LENGTH;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && u32(end) !== marks.end) end--;
  if (end < earliest) throw damaged('its end is missing');
  const isWide = end >= 20 && u32(end - 20) === marks.wideLocator;

  /** Where the 64-bit values lie among an entry's extra fields. */
  const wideValues = (from: number): number => {
    while (u16(from) !== 1) from += 4 + u16(from + 2);
    return from + 4;
  };

  const entries = new Map<string, ZipEntry>();
  const decoder = new TextDecoder();
  let at = isWide ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === marks.entry) {
    if (entries.size > MOST_PARTS) throw damaged('it has more parts than a workbook can');
    const extras = at + 46 + u16(at + 28);
    let taken = 0;
    const widened = (value: number): number =>
      value === WIDE ? u64(wideValues(extras) + 8 * taken++) : value;
    const size = widened(u32(at + 24));
    const packedSize = widened(u32(at + 20));
    const header = widened(u32(at + 42));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.set(partKey(decoder.decode(bytes.subarray(at + 46, extras))), {
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extras + u16(at + 30) + u16(at + 32);
  }
  return entries;
}
