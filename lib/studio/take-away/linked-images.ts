// The images that a drawing only links to. Its text is searched and changed in place, and is never
// parsed, so that all else in the file stays byte for byte.

import { gunzipSync, strFromU8, strToU8 } from 'fflate';

const LINK =
  /(<(?:\w+:)?(?:image|feImage|img)\b[^<>]*?\s(?:\w+:)?(?:href|src)\s*=\s*)(["'])(?!\s*(?:data:|#))([^<>]*?)\2/g;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };

/** A drawing with one character for each byte, in an encoding that has ASCII's signs. */
function charactersOf(file: ArrayBuffer): string {
  let bytes: Uint8Array = new Uint8Array(file);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) bytes = gunzipSync(bytes);
  const wide = { 'ff fe': 'utf-16le', 'fe ff': 'utf-16be' }[
    [...bytes.slice(0, 2)].map((byte) => byte.toString(16)).join(' ')
  ];
  if (wide) bytes = strToU8(new TextDecoder(wide).decode(bytes).replace(/^<\?xml.*?\?>/s, ''));
  return strFromU8(bytes, true);
}

const addressIn = (written: string): string =>
  strFromU8(strToU8(written, true))
    .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .trim();

export function linkedImages(file: ArrayBuffer): string[] {
  const addresses = [...charactersOf(file).matchAll(LINK)].map(([, , , written]) =>
    addressIn(written!),
  );
  return [...new Set(addresses)].filter(Boolean);
}

/** Puts images in the place of their links. `images` has a `data:` address for each link's own. */
export function withImages(file: ArrayBuffer, images: ReadonlyMap<string, string>): ArrayBuffer {
  const text = charactersOf(file).replace(LINK, (whole, start: string, _, written: string) => {
    const image = images.get(addressIn(written));
    return image ? `${start}"${image}"` : whole;
  });
  return new Uint8Array(strToU8(text, true)).buffer;
}

/** The name of the file at an address, which may be a path of Windows. */
export function fileNameAt(address: string): string {
  const name = address.replace(/[?#].*/s, '').replace(/.*[\\/]/, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
