// A feed finds the numbers in its CSV, but only a table knows which column holds its keys. The key
// 1.10 is not 1.1, so the table can ask for a fed row as it was written.

import type { Records, Row } from './row';

const written = new WeakMap<Row, Row>();

/** The rows with numbers in all of their columns. */
export function typedRows({ document, typed }: Records): unknown {
  const rows = typed?.();
  rows?.forEach((row, at) => written.set(row, (document as Row[])[at]!));
  return rows ?? document;
}

export const asWritten = (row: Row): Row => written.get(row) ?? row;
