// The ways in which one name is written in a table and in a drawing.

/** A sign is kept where it can be nothing else, as in `B+` and `level -1`. */
const WORD = /(?:^|\s)-(?=\d)|\d+|[\p{L}\p{M}]+|\+(?![\p{L}\d])/gu;

/** A name's words and numbers, in lower case and without accents: `RoomÅ 07` is room, a and 07. */
export function wordsOf(name: string): string[] {
  const bare = name.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  const spaced = bare.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return (spaced.toLowerCase().match(WORD) ?? []).map((word) => word.trim());
}

const isNumber = (word = ''): boolean => /^\d/.test(word);

/** Whether two numbers follow one another, as in `1-11`. */
export const hasNumberPair = (words: readonly string[]): boolean =>
  words.some((word, at) => isNumber(word) && isNumber(words[at - 1]));

/** Without leading zeros. Numbers stay apart, so that 1-05 is not 15. */
function withoutZeros(words: readonly string[]): string {
  const spell = (word: string, at: number): string => {
    if (!isNumber(word)) return word;
    return (isNumber(words[at - 1]) ? '.' : '') + word.replace(/^0+(?=.)/, '');
  };
  return words.map(spell).join('');
}

/** From the strictest to the loosest. Two names are alike if one of these spells them the same. */
export const SPELLINGS: readonly ((words: readonly string[]) => string)[] = [
  (words) => words.join(' '),
  withoutZeros,
  (words) => words.join(''),
];

/** Whether a name is one that a drawing tool made up. */
export const isMadeUp = (name: string): boolean =>
  /^(path|rect(angle)?|circle|ellipse|poly(gon|line)|line|use|text|tspan|g|group|shape|vector|svg|layer)[ _-]?\d[\d_-]*$/i.test(
    name,
  );
