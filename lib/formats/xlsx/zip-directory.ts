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
/** The offsets of the fields in each kind of record. */
const endFields = { directory: 16 };
const wideLocatorFields = { wideEnd: 8 };
const wideEndFields = { directory: 48 };
const entryFields = {
  flags: 8,
  method: 10,
  checksum: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extrasLength: 30,
  commentLength: 32,
  header: 42,
  name: 46,
};
const headerFields = { nameLength: 26, extrasLength: 28, name: 30 };
/** The id of the extra field that holds an entry's 64-bit values. */
const WIDE_EXTRA = 1;
const WIDE_LOCATOR_LENGTH = 20;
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
  const locator = end - WIDE_LOCATOR_LENGTH;
  const isWide = locator >= 0 && u32(locator) === marks.wideLocator;
  const directory = isWide
    ? u64(u64(locator + wideLocatorFields.wideEnd) + wideEndFields.directory)
    : u32(end + endFields.directory);

  /** Where the 64-bit values lie. Each extra field starts with two bytes of id and two of length. */
  const wideValues = (extras: number): number => {
    let field = extras;
    while (u16(field) !== WIDE_EXTRA) field += 4 + u16(field + 2);
    return field + 4;
  };

  const readEntry = (at: number, extras: number): ZipEntry => {
    // Only the values that need it are among the wide ones, in the order that they are read here.
    let taken = 0;
    const widened = (field: number): number => {
      const value = u32(at + field);
      return value === WIDE ? u64(wideValues(extras) + 8 * taken++) : value;
    };
    const size = widened(entryFields.size);
    const packedSize = widened(entryFields.packedSize);
    const header = widened(entryFields.header);
    const skipped = u16(header + headerFields.nameLength) + u16(header + headerFields.extrasLength);
    const start = header + headerFields.name + skipped;
    return {
      isEncrypted: (u16(at + entryFields.flags) & 1) === 1,
      method: u16(at + entryFields.method),
      checksum: u32(at + entryFields.checksum),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
  };

  const entries = new Map<string, ZipEntry>();
  const decoder = new TextDecoder();
  let at = directory;
  while (u32(at) === marks.entry) {
    if (entries.size > MOST_PARTS) throw damaged('it has more parts than a workbook can');
    const extras = at + entryFields.name + u16(at + entryFields.nameLength);
    const name = decoder.decode(bytes.subarray(at + entryFields.name, extras));
    entries.set(partKey(name), readEntry(at, extras));
    at = extras + u16(at + entryFields.extrasLength) + u16(at + entryFields.commentLength);
  }
  return entries;
}
