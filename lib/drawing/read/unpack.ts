import { Gunzip, Inflate } from 'fflate';
import { joinBytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import type { Tally } from '../limits';

/** How many bytes are unpacked at a time, so that a tiny file of gigabytes is stopped early. */
const STEP = 8192;

/** Unpacks an .svgz file. */
export function gunzip(packed: Uint8Array, tally: Tally): Uint8Array {
  try {
    return unpack(packed, new Gunzip(), tally);
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const message = 'The compressed file is damaged or cut short. Export it again.';
    throw new SvgWireError('bad-gzip', message, {}, cause);
  }
}

/** Unpacks DEFLATE data that has no header, as draw.io writes it. */
export function inflate(packed: Uint8Array, tally: Tally): Uint8Array {
  return unpack(packed, new Inflate(), tally);
}

function unpack(packed: Uint8Array, stream: Gunzip | Inflate, tally: Tally): Uint8Array {
  const chunks: Uint8Array[] = [];
  stream.ondata = (chunk) => {
    tally('unpacked', chunk.length);
    chunks.push(chunk);
  };
  for (let start = 0; start < packed.length; start += STEP) {
    const isLast = start + STEP >= packed.length;
    stream.push(packed.subarray(start, start + STEP), isLast);
  }
  return joinBytes(chunks);
}
