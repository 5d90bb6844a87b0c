import { SvgWireError, type Place } from '../base/errors';
import { NotFetched } from '../base/on-demand';

export function placeAt(text: string, offset: number): Required<Pick<Place, 'line' | 'column'>> {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  while (breaks.test(text) && breaks.lastIndex <= offset) {
    line++;
    start = breaks.lastIndex;
  }
  return { line, column: offset - start + 1 };
}

/** The same error, with `where` before its message and more of its place known. */
export function placed(error: SvgWireError, where: string, place: Place): SvgWireError {
  if (error instanceof NotFetched) return error;
  const message = `${where}: ${error.message}`;
  return new SvgWireError(error.code, message, { ...error.place, ...place }, error.cause);
}

/** Names a file in an error that names none yet. Any other that was thrown stays as it is. */
export function inFile(thrown: unknown, file: string, where = file): unknown {
  const isFresh = thrown instanceof SvgWireError && !thrown.place.file;
  return isFresh ? placed(thrown, where, { file }) : thrown;
}
