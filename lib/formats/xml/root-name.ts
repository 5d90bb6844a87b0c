/** The local name of the first element, found without parsing. It is empty for text that is no XML. */
export function rootName(text: string): string {
  if (!/^\s*</.test(text)) return '';
  for (const [, name] of text.matchAll(/<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?([\p{L}_][\w.-]*)/gu)) {
    if (name) return name;
  }
  return '';
}
