import { SvgWireError } from '../base/errors';

export const limits = {
  /** Bytes or characters of a file that is read whole. */
  file: 200_000_000,
  /** Characters of XML, whose tree takes far more memory than its text. */
  xml: 50_000_000,
  /** Elements and attributes of XML, or lines of CSV and JSON Lines that are read whole. */
  elements: 5_000_000,
  /** Values of one JSON text. */
  values: 20_000_000,
  /** Cells of one row of CSV. */
  columns: 100_000,
  /** Cells of a sheet, the empty ones inside its table included. */
  cells: 10_000_000,
  /** Bytes that are unpacked from one workbook. */
  unpacked: 200_000_000,
  /** Characters of one record of CSV or JSON Lines. */
  record: 16_000_000,
  /** Levels of a document, and of definitions that build on each other in a schema. */
  depth: 256,
  /** Characters that XML entities may add to a document. */
  entities: 1_000_000,
  /** Members of all the types of a schema, each type counted once. */
  members: 100_000,
};

export function tooLarge(what: string, limit: number, wayOut: string): SvgWireError {
  return new SvgWireError('too-large', `${what} is over the limit of ${limit}. ${wayOut}`);
}

/** Whether a text has more than `most` matches of a global pattern. It keeps none in memory. */
export function hasMoreThan(most: number, marks: RegExp, text: string): boolean {
  if (text.length <= most) return false;
  let count = 0;
  while (count <= most && marks.test(text)) count++;
  return count > most;
}

/** Counts the `marks` that stand for elements in a text, before any memory is spent on those. */
export function checkCount(text: string, marks: RegExp, what: string): void {
  if (!hasMoreThan(limits.elements, marks, text)) return;
  throw tooLarge(`The number of ${what}`, limits.elements, 'Split the file.');
}

export const checkLines = (text: string): void => checkCount(text, /\r\n?|\n/g, 'lines');

export function tooDeep(): SvgWireError {
  const message = `The file nests more than ${limits.depth} levels deep. Flatten it.`;
  return new SvgWireError('too-deep', message);
}

export function checkDepth(depth: number): void {
  if (depth > limits.depth) throw tooDeep();
}

export function checkMembers(count: number): void {
  if (count <= limits.members) return;
  const wayOut = 'Choose a smaller `root`, or a shorter sample.';
  throw tooLarge('The number of fields in the schema', limits.members, wayOut);
}

/**
 * Gives a function that counts the members made for one schema, and throws past the limit. Other work
 * that a hostile schema could multiply is counted too, as a fraction of a member.
 */
export function memberCounter(): (made: number) => void {
  let count = 0;
  return (made) => {
    count += made;
    checkMembers(count);
  };
}
