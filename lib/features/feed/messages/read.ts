import { decodeText, isBytes } from '../../../base/decode';
import { documentsPart } from '../../../models/diagram/rows/documents-part';
import { readDocument } from '../../../models/diagram/documents';
import { typedRows } from '../../../models/diagram/rows/written-rows';
import type { Message } from '../sources/source';

export interface Reading {
  document: object;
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

/** Throws for a message that is not a document. With `hasTables`, CSV is read as their files are. */
export function readMessage(message: Message, hasTables: boolean): Reading {
  const { body } = message;
  if (typeof body !== 'string' && !isBytes(body))
    return { document: checked(body), format: 'json' };
  const text = typeof body === 'string' ? body : decodeText(body);
  const format = formatOf(text, message);
  if (format === 'json') return { document: checked(readDocument(text)), format };
  const { readRecords, readRows } = documentsPart.get();
  const isRows = hasTables && format === 'csv';
  const document = checked(
    isRows ? typedRows(readRows(text, { format })) : readRecords(text, { format }),
  );
  if (Array.isArray(document) && document.length === 0) throw new Error('It has no rows.');
  return { document, format };
}
