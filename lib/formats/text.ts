import { decodeText, isBytes, toUint8Array, type Bytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import { limits, tooLarge } from './limits';

const otherFiles: [RegExp, string][] = [
  [/^\p{Cc}\x8b/u, 'compressed'],
  [/^%PDF-/, 'a PDF'],
  [/^\x89PNG|^ÿØÿ|^GIF8[79]a/, 'a picture'],
];

const signatureOf = (start: Uint8Array): string => String.fromCharCode(...start.subarray(0, 8));

const zipSignature = /^PK(?![\t\r\n])\p{Cc}{2}/u;
/** That of Office's files before 2007, and of any workbook with a password. */
const compoundSignature = /^ÐÏ\p{Cc}à/u;

/** Whether a file starts as a workbook of any age does, and as other archives do too. */
export function isPacked(start: Uint8Array): boolean {
  const signature = signatureOf(start);
  return zipSignature.test(signature) || compoundSignature.test(signature);
}

/** Refuses, by its first bytes, a file that is not text at all. */
export function checkIsText(start: Uint8Array): void {
  if (isPacked(start)) {
    const wayOut = 'To read a sheet of it, set `format` to "xlsx".';
    throw new SvgWireError('not-text', `The file is a workbook or an archive. ${wayOut}`);
  }
  const signature = signatureOf(start);
  const what = otherFiles.find(([pattern]) => pattern.test(signature))?.[1];
  if (!what) return;
  throw new SvgWireError('not-text', `The file is ${what}. Save its data as CSV, JSON or XML.`);
}

export function emptyFile(): SvgWireError {
  return new SvgWireError('empty-file', 'The file is empty. Check the export that made it.');
}

/** The text of a file that is read whole. */
export function readText(input: string | Bytes, encoding?: string): string {
  if (typeof input !== 'string' && !isBytes(input)) {
    const wayOut = 'For a File or a Blob, pass `await file.arrayBuffer()`. For data, use compile.';
    throw new SvgWireError('not-text', `Text or bytes were expected. ${wayOut}`);
  }
  if ((typeof input === 'string' ? input.length : input.byteLength) > limits.file) {
    throw tooLarge('The size of the file', limits.file, 'Split it, or stream it.');
  }
  if (typeof input !== 'string') checkIsText(toUint8Array(input));
  else if (input.startsWith('PK\x03\x04')) {
    const message = 'The file is a workbook or an archive that was read as text. Pass its bytes.';
    throw new SvgWireError('not-text', message);
  }
  return decodeText(input, encoding);
}
