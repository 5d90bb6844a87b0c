import type { RecordWriter } from '../records';
import { isMembers, type Value } from '../values/value';
import { writeJson } from './write';

/** Whether `JSON.stringify` writes a record as `writeJson` does, with no object inside it. */
function isFlat(record: Value): boolean {
  if (!isMembers(record)) return false;
  for (const name in record) {
    const value = record[name];
    const isPlain = typeof value === 'number' ? Number.isFinite(value) : typeof value !== 'object';
    if (!isPlain && value !== null) return false;
  }
  return true;
}

/** One call for many records is far quicker. It gives nothing if a text has the mark between two. */
function writeFlat(records: Value[]): string | undefined {
  const lines = JSON.stringify(records).slice(1, -1).split('},{');
  return lines.length === records.length ? `${lines.join('}\n{')}\n` : undefined;
}

const writeEach = (records: Value[]): string =>
  records.map((each) => `${isFlat(each) ? JSON.stringify(each) : writeJson(each, 0)}\n`).join('');

/** Writes long runs of JSON Lines, to the same text as the format's own writer. */
export const quickLinesWriter = (): RecordWriter => ({
  write: (records) => (records.every(isFlat) && writeFlat(records)) || writeEach(records),
  end: () => '',
});
