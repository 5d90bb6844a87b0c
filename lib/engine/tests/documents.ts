import { type Bytes, isBytes, toUint8Array } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { writeJson } from '../../formats/json/write';
import { isPacked, readText } from '../../formats/text';
import type { Value } from '../../formats/values/value';
import type { SavedDocument } from '../saved/saved-test';

/** A document as text or bytes, or its data as plain objects and lists. */
export type GivenDocument = string | Bytes | object;

export const isData = (given: GivenDocument): boolean =>
  typeof given !== 'string' && !isBytes(given);

/** All but a workbook is saved as text, which a person can read and compare. Data becomes JSON. */
export function saveDocument(given: GivenDocument, encoding?: string): SavedDocument {
  if (isData(given)) return writeJson(given as Value, 2);
  if (!isBytes(given) || !isPacked(toUint8Array(given))) {
    return readText(given as string | Bytes, encoding);
  }
  const characters = Array.from(toUint8Array(given), (byte) => String.fromCharCode(byte));
  return { base64: btoa(characters.join('')) };
}

export function openDocument(saved: SavedDocument): string | Uint8Array {
  if (typeof saved === 'string') return saved;
  try {
    return Uint8Array.from(atob(saved.base64), (character) => character.charCodeAt(0));
  } catch (error) {
    const message = 'A workbook of this test is not valid base64. Add the test again.';
    throw new SvgWireError('bad-test', message, {}, error);
  }
}
