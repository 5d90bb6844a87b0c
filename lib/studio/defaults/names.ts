import type { Shape } from '../api';
import { subjectOf } from './wording';

/** The words that drawing tools number to make an id. */
const TOOL_WORDS = new Set(
  `rect rectangle path g circle ellipse oval line polyline polygon text tspan use image layer svg
  vector group frame shape patch node edge cell cluster copy union subtract combined mask clip
  xmlid svgid id figure axes flowchart sheet d ebene calque capa`.split(/\s+/),
);
const MOST_WORDS = 3;
const LONGEST = 28;
/** A name that is cut short does not end in one of these. */
const JOINING = /^(to|of|per|for|in|on|at|by|the|and|or|with|from)$/i;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Whether a tool made a shape's name up, as it does `rect1234` or a draw.io cell's id. */
export function isMadeUp(name: string): boolean {
  const words = name.toLowerCase().match(/\p{L}+/gu) ?? [];
  const isRandom = /^[\w-]{20}-\d+$/.test(name) || (name.match(/\d[a-z]/gi)?.length ?? 0) > 2;
  const isInitials = words.length > 1 && words.every(({ length }) => length === 1);
  return (
    name.includes('@') || isRandom || isInitials || words.every((word) => TOOL_WORDS.has(word))
  );
}

/** The name that a person gave a shape, if any did. */
export const givenName = ({ names }: Shape): string | undefined =>
  names.find(({ value }) => !isMadeUp(value))?.value;

/** The start of a text as a name that a formula can spell with no brackets, or nothing. */
function spelled(text: string): string | undefined {
  const all = wordsIn(subjectOf(text));
  const words = all.slice(0, MOST_WORDS);
  while (words.length > 1 && words.join('_').length > LONGEST) words.pop();
  const isCut = words.length < all.length;
  while (isCut && words.length > 1 && JOINING.test(words[words.length - 1]!)) words.pop();
  const name = words.join('_').toLowerCase();
  return /^\p{L}/u.test(name) && !/^(true|false|null)$/.test(name) ? name : undefined;
}

/** A name from the first text that gives one. Formulas ignore case, so `taken` is told apart so. */
export function freeName(texts: readonly (string | undefined)[], taken: Iterable<string>): string {
  const stem = texts.map((text) => text && spelled(text)).find(Boolean) || 'value';
  const used = new Set([...taken].map((name) => name.toLowerCase()));
  let name = stem;
  for (let count = 2; used.has(name); count++) name = `${stem}_${count}`;
  return name;
}

/** A name as a label, as in `Water level`. */
export function wordsOf(name: string): string {
  const words = wordsIn(name).join(' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
