import { Inflate } from 'fflate';
import { decodeText } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { limits, tooLarge } from '../limits';
import { checksum } from './checksum';
import { damaged } from './errors';
import { lockedWorkbook } from './other-files';
import { partKey, readDirectory, type ZipEntry } from './zip-directory';

const methods = { stored: 0, deflated: 8 };
/** Packed bytes are fed in steps, so that a part which is larger than it says is stopped early. */
const STEP = 8192;

/** The parts of a workbook. All that is unpacked from one counts towards one limit. */
export class Archive {
  private readonly entries: Map<string, ZipEntry>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.entries = readDirectory(bytes);
  }

  has(name: string): boolean {
    return this.entries.has(partKey(name));
  }

  sizeOf(name: string): number {
    return this.entryOf(name).size;
  }

  /** The text of a part, or of its first `most` bytes. */
  text(name: string, most = Infinity): string {
    const entry = this.entryOf(name);
    if (entry.isEncrypted) throw lockedWorkbook();
    const length = Math.min(entry.size, most);
    this.unpacked += length;
    if (this.unpacked > limits.unpacked) {
      const wayOut = 'Split the sheet, or save it as CSV.';
      throw tooLarge('The unpacked size of the workbook', limits.unpacked, wayOut);
    }
    const bytes = unpack(entry, length);
    const isWhole = length === entry.size;
    if (!bytes || (isWhole && checksum(bytes) !== entry.checksum)) {
      throw damaged(`its part ${name} cannot be unpacked`);
    }
    try {
      // A cut may fall inside a character, and never does just before a tag.
      return decodeText(isWhole ? bytes : bytes.subarray(0, bytes.lastIndexOf('<'.charCodeAt(0))));
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
      throw damaged(`its part ${name} is not Unicode`);
    }
  }

  private entryOf(name: string): ZipEntry {
    const entry = this.entries.get(partKey(name));
    if (!entry) throw damaged(`it lacks its part ${name}`);
    return entry;
  }
}

/** The first bytes of a file, or nothing if it does not have that many. */
function unpack({ method, packed }: ZipEntry, length: number): Uint8Array | undefined {
  if (method === methods.stored) return packed.subarray(0, length);
  if (method !== methods.deflated) return undefined;
  const bytes = new Uint8Array(length);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    const wanted = chunk.subarray(0, length - filled);
    bytes.set(wanted, filled);
    filled += wanted.length;
  });
  try {
    for (let at = 0; at < packed.length && filled < length; at += STEP) {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    return undefined;
  }
  return filled === length ? bytes : undefined;
}
