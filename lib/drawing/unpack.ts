import type { Gunzip, Inflate } from 'fflate';
import { checkLimit } from './limits';

const STEP = 8192;

/** Decompresses in small steps, so that a tiny file that unpacks to gigabytes is stopped early. */
export function unpack(packed: Uint8Array, stream: Gunzip | Inflate): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    checkLimit('unpacked', (size += chunk.length));
    chunks.push(chunk);
  };
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}
