// A feed finds the numbers in its CSV or XML, but only a table knows which column holds its keys.
// The key 1.10 is not 1.1, so the table can ask for a fed row as it was written.

import { isRow, type Row } from './row';

const writtenRows = new WeakMap<Row, Row>();

/** Ties each row in a document to the same one in a reading of it that has only text. */
export function noteWritten(typed: unknown, written: unknown): void {
  if (Array.isArray(typed) && Array.isArray(written)) {
    typed.forEach((each, at) => noteWritten(each, written[at]));
  } else if (isRow(typed) && isRow(written)) {
    writtenRows.set(typed, written);
    for (const [name, member] of Object.entries(typed)) noteWritten(member, written[name]);
  }
}

export const asWritten = (row: Row): Row => writtenRows.get(row) ?? row;
