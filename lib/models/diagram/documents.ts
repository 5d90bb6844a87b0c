import { messageOf, SvgWireError } from '../../base/errors';

/** Takes a fed document as data or as JSON text. */
export function readDocument(document: unknown): unknown {
  if (typeof document !== 'string') return document;
  try {
    return JSON.parse(document.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const message = `The data that was fed is not JSON: ${messageOf(cause)}`;
    throw new SvgWireError('bad-json', message, {}, cause);
  }
}
