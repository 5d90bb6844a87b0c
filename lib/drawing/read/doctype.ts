/** A use of any entity but the five that XML itself has. Group 1 is its name. */
export const ENTITY_USE = /&(?!(?:amp|lt|gt|quot|apos);)([a-z_][\w.:-]*);/gi;

/** All that decides where a DOCTYPE starts and ends. A comment or a quoted text is one piece. */
const PIECE = /<!--.*?(?:-->|$)|<!DOCTYPE|<[a-z]|"[^"]*"|'[^']*'|[[\]>]/gis;

/** Takes the DOCTYPE out of XML text. Spaces stand in for it, so lines and columns stay. */
export function splitDoctype(text: string): { doctype: string; body: string } {
  const { start, end } = findDoctype(text);
  const doctype = text.slice(start, end);
  const blank = doctype.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
  return { doctype, body: text.slice(0, start) + blank + text.slice(end) };
}

function findDoctype(text: string): { start: number; end: number } {
  let start: number | undefined;
  let isInBrackets = false;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    const isRootTag = start === undefined && /^<[a-z]/i.test(piece);
    if (isRootTag) break;
    if (/^<!DOCTYPE/i.test(piece)) start = index;
    else if (piece === '[' || piece === ']') isInBrackets = piece === '[';
    else if (piece === '>' && start !== undefined && !isInBrackets)
      return { start, end: index + 1 };
  }
  return { start: 0, end: 0 };
}
