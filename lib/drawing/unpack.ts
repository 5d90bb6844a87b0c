import type { Gunzip, Inflate } from 'fflate';
import { joinBytes } from '../base/decode';
import { newTally } from './limits';

const STEP = 8192;

/** Decompresses in small steps, so that a tiny file that unpacks to gigabytes is stopped early. */
export function unpack(
  packed: Uint8Array,
  stream: Gunzip | Inflate,
  tally = newTally(),
): Uint8Array {
  const chunks: Uint8Array[] = [];
  stream.ondata = (chunk) => {
    tally('unpacked', chunk.length);
    chunks.push(chunk);
  };
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  return joinBytes(chunks);
}
