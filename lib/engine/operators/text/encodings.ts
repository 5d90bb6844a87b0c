import { decodeText } from '../../../base/decode';
import { type Decimal, truncated } from '../../values/decimal';
import { refuse } from '../../values/fault';
import type { Definition } from '../definition';
import { checkLength, edit } from '../everyday/text';

/** Up to 255 the codes are those of Windows-1252, as in a spreadsheet. */
function character(given: Decimal): string {
  const code = truncated(given);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code < 1 || code > 0x10ffff || isSurrogate) refuse(given, 'is not the code of a character');
  return code < 256 ? decodeText(Uint8Array.of(code), 'windows-1252') : String.fromCodePoint(code);
}

function toBase64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  checkLength(Math.ceil(bytes.length / 3) * 4);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function fromBase64(text: string): string {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (each) => each.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return refuse(text, 'is not the base64 of a UTF-8 text');
  }
}

export const encodings = {
  character: { inputs: 'code:number', output: 'text', aliases: 'char unichar', run: character },
  toBase64: edit('', toBase64, 'base64 base64Encode'),
  fromBase64: edit('', fromBase64, 'base64Decode'),
} satisfies Record<string, Definition>;
