import { isPlainNumber } from '../exact-number';
import { leafText, writeJson } from '../json/write';
import type { RecordWriter, WriteOptions } from '../options';
import { membersOf, type Schema } from '../schema';
import { getMember, isMembers, type Value } from '../value';

/** Writes the schema's columns in order. A cell that holds a list or an object gets its JSON. */
export function csvWriter(schema: Schema, { escapeFormulas = true }: WriteOptions): RecordWriter {
  const { delimiter = ',', decimal = '.' } = schema;
  const names = membersOf(schema, schema.root).map(({ name }) => name);

  // A spreadsheet may split by another delimiter than ours, so text that holds any is quoted.
  const writeText = (text: string): string => {
    const runs =
      escapeFormulas && /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !isPlainNumber(text);
    const safe = runs ? `'${text}` : text;
    const plain = !/["\r\n\t;]|^\s|\s$/.test(safe) && !safe.includes(delimiter);
    return plain && !(escapeFormulas && /,\s*[=+\-@]/.test(safe)) ? safe : quote(safe);
  };
  const writeCell = (value: Value): string => {
    if (typeof value === 'string') return writeText(value);
    if (Array.isArray(value) || isMembers(value)) return writeText(writeJson(value, 0));
    const text = decimal === '.' ? leafText(value) : leafText(value).replace('.', decimal);
    return text.includes(delimiter) ? quote(text) : text;
  };
  const writeRow = (cells: Value[]): string => `${cells.map(writeCell).join(delimiter) || '""'}\n`;

  let header = writeRow(names);
  const takeHeader = (): string => {
    const text = header;
    header = '';
    return text;
  };
  return {
    write(items) {
      const rows = items.map((item) =>
        writeRow(isMembers(item) ? names.map((name) => getMember(item, name)) : [item]),
      );
      return takeHeader() + rows.join('');
    },
    end: takeHeader,
  };
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
