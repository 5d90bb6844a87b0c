// Files that people take for an .xlsx workbook, each with what to do about it.

import { SvgWireError } from '../../base/errors';

const SAVE_AGAIN = 'Open it in a spreadsheet, and save it as .xlsx or CSV.';

const refusal = (what: string, wayOut: string): SvgWireError =>
  new SvgWireError('not-text', `The file is ${what}. ${wayOut}`);

export const lockedWorkbook = (): SvgWireError =>
  refusal(
    'a workbook that is locked with a password',
    'Open it, and save a copy with no password.',
  );

export const binaryWorkbook = (): SvgWireError => refusal('a binary .xlsb workbook', SAVE_AGAIN);

export const notWorkbook = (): SvgWireError =>
  refusal('no .xlsx workbook', 'If it is CSV, leave the format to be detected.');

export const otherDocument = (): SvgWireError =>
  refusal('an Office document, but no workbook', 'Save its table as .xlsx or CSV.');

/** The entries of a compound file's directory lie at steps of this many bytes. */
const ENTRY = 128;

function hasStream(bytes: Uint8Array, name: string): boolean {
  const codes = [...`${name}\0`].map((letter) => letter.charCodeAt(0));
  for (let at = 0; at < bytes.length; at += ENTRY) {
    if (codes.every((code, index) => bytes[at + index * 2] === code)) return true;
  }
  return false;
}

/** For Office's older container, which also wraps any workbook that has a password. */
export function compoundFile(bytes: Uint8Array): SvgWireError {
  if (hasStream(bytes, 'EncryptedPackage')) return lockedWorkbook();
  if (hasStream(bytes, 'WordDocument')) return otherDocument();
  return refusal('an old .xls workbook', SAVE_AGAIN);
}

/** For an archive with no workbook in it. `has` tells whether it holds a file. */
export function otherArchive(has: (name: string) => boolean): SvgWireError {
  if (has('content.xml')) {
    return refusal('an OpenDocument file, such as an .ods workbook', SAVE_AGAIN);
  }
  if (has('Index/Document.iwa')) return refusal('a Numbers document', 'Export it as .xlsx or CSV.');
  return refusal(
    'an archive with no workbook in it',
    'Unpack it, and give the file that it holds.',
  );
}
