const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entity = (char: string): string => entities[char] ?? `&#${char.charCodeAt(0)};`;

export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, entity);

export const attribute = (name: string, text: string): string =>
  ` ${name}="${text.replace(/[&<>"\t\n\r]/g, entity)}"`;

/** A section cannot hold its own end, and a reader would turn a CR in it into a line feed. */
export const cdata = (text: string): string =>
  `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;

export const isXmlName = (name: string): boolean =>
  /^[\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*$/u.test(name) && name !== 'xmlns';

/** The code of the first character that XML forbids, as in `U+0001`. */
export function forbiddenIn(text: string): string | undefined {
  const [character] = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.exec(text) ?? [];
  if (character === undefined) return undefined;
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
