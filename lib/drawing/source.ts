import type { Bytes } from '../base/decode';

export type Content = string | Bytes | Blob;

/** Where a drawing comes from: an address, or its content and what that is relative to. */
export type Source = { url: string } | { content: Content; base?: string; charset?: string };

/** Tells an address from content: SVG text has a tag in it, or at least several lines. */
export function toSource(given: Content | URL): Source {
  if (given instanceof URL) return { url: given.href };
  const isAddress = typeof given === 'string' && /^data:|^[^<\n]+$/.test(given.trim());
  return isAddress ? { url: given.trim() } : { content: given };
}
