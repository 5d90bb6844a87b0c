import { closeSync, createReadStream, fstatSync, openSync } from 'node:fs';
import { readFileSync, readSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { messageOf, SvgWireError } from '../../base/errors';
import { limits, tooLarge } from '../../formats/limits';
import { inFile } from '../../formats/place';

export function fileError(verb: 'read' | 'write', file: string, error: unknown): SvgWireError {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
  return new SvgWireError(`cannot-${verb}`, `Cannot ${verb} ${file}: ${cause}.`, { file }, error);
}

export function readWhole(file: string): Buffer {
  if (sizeOf(file) > limits.file) {
    throw inFile(tooLarge('The size of the file', limits.file, 'Split it.'), file);
  }
  try {
    return readFileSync(file);
  } catch (error) {
    throw fileError('read', file, error);
  }
}

/** The bytes of a file, or of standard input, as they arrive. */
export async function* readChunks(file: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* file === undefined ? process.stdin : createReadStream(file, { highWaterMark: 262_144 });
  } catch (error) {
    throw fileError('read', file ?? 'standard input', error);
  }
}

/** The bytes of a file that is being read, once more from its start. */
export function* readAgain(file: string): Generator<Buffer> {
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    for (let position = 0; ;) {
      const chunk = Buffer.allocUnsafe(65_536);
      const length = readSync(handle, chunk, { position });
      if (length === 0) return;
      position += length;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw fileError('read', file, error);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** The size of a file or of standard input, or 0 where it is not known. */
export function sizeOf(file: string | undefined): number {
  try {
    const stats = file === undefined ? fstatSync(0) : statSync(file);
    return stats.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}
