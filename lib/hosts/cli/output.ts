import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, rmSync, statSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { SvgWireError } from '../../base/errors';
import type { Piece } from '../../engine/stream/job';
import { fileError } from './files';

type Pieces = Iterable<Piece> | AsyncIterable<Piece>;

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes the pieces to a file or to standard output. What the pieces throw is passed on. */
export async function writeOutput(file: string | undefined, pieces: Pieces): Promise<void> {
  try {
    await (file === undefined ? print(pieces) : save(file, pieces));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A reader such as `head` has seen enough.
    if (code === 'EPIPE') return;
    if (error instanceof SvgWireError || !syscall) throw error;
    throw fileError('write', file ?? 'standard output', error);
  }
}

async function print(pieces: Pieces): Promise<void> {
  // A failed write reaches its callback. Unheard, the event would end the process as well.
  process.stdout.on('error', () => {});
  for await (const piece of pieces) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve()));
    });
  }
}

/** Writes a draft beside the file, which takes the file's place only once it is complete. */
async function save(file: string, pieces: Pieces): Promise<void> {
  const old = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return writeTo(file, pieces);
  if (old) accessSync(file, constants.W_OK);
  const real = old ? realpathSync(file) : file;
  const draft = join(dirname(real), `.svgwire-${randomUUID()}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.once(signal, abandon);
  try {
    await writeTo(draft, pieces, old?.mode);
    await rename(draft, real);
  } finally {
    for (const signal of signals) process.off(signal, abandon);
    rmSync(draft, { force: true });
  }
}

async function writeTo(file: string, pieces: Pieces, mode?: number): Promise<void> {
  const handle = await open(file, 'w', mode);
  try {
    if (mode !== undefined) await handle.chmod(mode);
    for await (const piece of pieces) await handle.appendFile(piece);
  } finally {
    await handle.close();
  }
}
