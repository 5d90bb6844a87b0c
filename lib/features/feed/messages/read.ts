import { decodeText, isBytes } from '../../../base/decode';
import { documentsPart } from '../../../models/diagram/rows/documents-part';
import { readDocument } from '../../../models/diagram/documents';
import type { Message } from '../sources/source';

export interface Reading {
  document: object;
  /** For tables, the same with no numbers in it, since a key may only look like one. */
  written?: object;
  format: Message['format'];
}

/** Only a polled document may be CSV unannounced, since any text at all can be read as CSV. */
function formatOf(text: string, { format, polled }: Message): Message['format'] {
  if (!text.trim()) throw new Error('It is empty.');
  if (/^\s*<(!doctype\s+)?html\b/i.test(text)) throw new Error('It is a web page, and not data.');
  if (format) return format;
  if (/^\s*</.test(text)) return 'xml';
  return polled && !/^\s*[{[]/.test(text) ? 'csv' : 'json';
}

function checked(document: unknown): object {
  if (typeof document === 'object' && document) return document;
  throw new Error('It is a bare value. Send an object, such as {"level": 72}.');
}

/** With `hasTables`, CSV is read as the files of tables are. */
function readText(
  text: string,
  format: Message['format'],
  hasTables: boolean,
): Omit<Reading, 'format'> {
  const { readAsText, readRecords, readRows } = documentsPart.get();
  if (hasTables && format === 'csv') {
    const { document, typed } = readRows(text, { format });
    return { document: checked(typed?.()), written: checked(document) };
  }
  const document = checked(readRecords(text, { format }));
  return { document, written: hasTables ? checked(readAsText(text, { format })) : undefined };
}

/** Throws for a message that is not a document. */
export function readMessage(message: Message, hasTables: boolean): Reading {
  const { body } = message;
  if (typeof body !== 'string' && !isBytes(body))
    return { document: checked(body), format: 'json' };
  const text = typeof body === 'string' ? body : decodeText(body);
  const format = formatOf(text, message);
  if (format === 'json') return { document: checked(readDocument(text)), format };
  const { document, written } = readText(text, format, hasTables);
  if (Array.isArray(document) && document.length === 0) throw new Error('It has no rows.');
  return { document, written, format };
}
