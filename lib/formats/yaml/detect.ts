// Tells YAML from CSV and JSON by its first lines. Parsing would not do: most CSV is valid YAML, as
// one long text, and YAML with a fault is to be refused as YAML, not read as a table.

import { findLastIndex } from '../../base/built-ins';

const mostLines = 200;
const longestLine = 2000;

const comment = /^\s*#/;

/** A directive, the start or the end of a document, or a tag or an anchor with no value. */
const marker = /^(?:%(?:YAML|TAG)\s.*|(?:---|\.\.\.|[!&]\S+)(?:\s+[!&]\S*)*(?:\s+#.*)?\s*)$/;

const quotedText = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/g;

/** A key and its colon. A comma with no space after it is more likely the end of a cell. */
const key = /^\s*(?:"(?:[^"\\]|\\.)*" *|'(?:[^']|'')*' *|(?![\s"'[{])(?:[^,;|\t]|, )+?):(?:\s+|$)/;

/** The dash of an item, or the `?` and `:` of a long key. A dash before a delimiter is a cell. */
const item = /^\s*[-?:](?:[ \xa0]+(?![\s,;|])|$)|^\s*- +\|[-+\d]*\s*$/;

const delimiters = [',', ';', '\t', '|'];

const isEntry = (line: string): boolean => key.test(line) || item.test(line);
const indentOf = (line: string): number => line.search(/\S/);

/** Whether a text, or the start of one, is YAML that is not also JSON. It reads only a few lines. */
export function looksLikeYaml(text: string): boolean {
  const { lines, above } = headOf(text);
  const [first] = lines;
  if (first === undefined) return false;
  if (/^\s*```ya?ml\b/i.test(first)) return true;
  if (/^\s*[[{]/.test(first)) return isFlow(lines, above);
  return isEntry(first) && isBlock(lines, above);
}

/** The first lines that hold data, and the last comment or marker above them. */
function headOf(text: string): { lines: string[]; above: string[] } {
  const lines: string[] = [];
  let above: string[] = [];
  for (const [whole] of text.matchAll(/[^\r\n]+/g)) {
    const line = whole.slice(0, longestLine).replace(/^\uFEFF/, '');
    if (!line.trim()) continue;
    const isData = !comment.test(line) && !marker.test(line);
    if (!lines.length && (!isData || line.startsWith('--- '))) above = [line];
    if (isData) lines.push(line.replace(/^--- +/, ''));
    if (lines.length === mostLines) break;
  }
  return { lines, above };
}

/** JSON with a fault, such as a last comma, is often valid YAML. It stays JSON, to be refused. */
function isFlow(lines: string[], above: string[]): boolean {
  const hasPreamble = above.length > 0;
  const head = lines.join('\n');
  const hasBareKey = /^[\s[]*\{\s*[^\s"'{}[\],:/][^\n"{}[\],:]*:\s/.test(head);
  const hasBareItem = /^[\s[]*(?!(?:true|false|null|none|nan|infinity)\b)\p{L}/iu.test(head);
  if (hasBareKey) return true;
  if (!hasPreamble && !hasBareItem) return false;
  // A header such as `[id],[name]` goes on after its first bracket has closed.
  const bare = lines.map((line) => line.replace(quotedText, '""').replace(/\s#.*/, '')).join('\n');
  let depth = 0;
  for (const { 0: bracket, index } of bare.matchAll(/[[\]{}]/g)) {
    depth += '[{'.includes(bracket) ? 1 : -1;
    if (!depth) return !bare.slice(index + 1).trim() && (hasPreamble || /[,:\n]/.test(bare));
  }
  return true;
}

/** A stray is a line at the margin that is no entry, as the rows of a table are. */
function isBlock(lines: string[], above: string[]): boolean {
  const margin = indentOf(lines[0]!);
  const isStray = (line: string): boolean =>
    indentOf(line) <= margin && !isEntry(line) && !/^\s*[\]}]/.test(line);
  const strays = lines.filter(isStray);
  if (isTable(strays)) return false;

  const entries = lines.filter(isEntry);
  const start = strays.length ? lines.slice(0, lines.findIndex(isStray)) : lines;
  const isNested = start.some((line) => indentOf(line) > margin && isEntry(line));
  if (isNested) return strays.length < entries.length;
  // One slip among entries is a fault of the YAML. More are rows under a title such as `Date: May`.
  if (strays.length) {
    return strays.length === 1 && entries.length > 1 && !/[,;|\t]/.test(strays[0]!);
  }

  const hasValue = lines.some((line) => line.replace(key, '').replace(item, '').trim());
  return hasValue && !hasColonsInCells([...above, ...lines]) && !hasIndentedRows(lines);
}

/** Whether there are several lines, and all have as many cells. */
function isTable(lines: string[]): boolean {
  const bare = lines.map((line) => line.trim().replace(quotedText, ''));
  return (
    lines.length > 1 &&
    delimiters.some((delimiter) => {
      const counts = new Set(bare.map((line) => line.split(delimiter).length));
      return counts.size === 1 && !counts.has(1);
    })
  );
}

/** A table in which each row starts as a key does, such as `Q: Why?,3`. */
function hasColonsInCells(lines: string[]): boolean {
  const isList = lines.some((line) => item.test(line) || /:\s+[[{|]/.test(line));
  const rows = lines.map((line) => line.replace(/:\t+/, ': '));
  return !isList && /[,;|]\S|\t|^[^:#]*,/.test(rows[0]!.trim()) && isTable(rows);
}

/** A table under a title, whose cells are aligned to the right. */
function hasIndentedRows(lines: string[]): boolean {
  const last = findLastIndex(lines, isEntry);
  const opensValue = /(?:^\s*-|:)\s+["'[{|>!&]/.test(lines[last]!);
  const rows = lines.slice(last + 1);
  return !opensValue && !/^\s*["'[{]/.test(rows[0] ?? '') && isTable(rows);
}
