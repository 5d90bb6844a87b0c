// Turns a name into the terms that are compared: `SHIPADDR1` into ship, address and 1.

import { lastOf } from '../../../base/built-ins';
import * as vocabulary from './vocabulary';
import { entriesOf } from './vocabulary';
import { isSpelling, wordsOf } from './words';

/** The only words of two letters that are looked for inside a longer one. */
const shortPieces = ['id', 'no', 'nr', 'po', 'dt', 'cd', 'to'];
const longestRun = 3;
const longestWord = 40;

function phraseTable(): Map<string, string[]> {
  const entries = vocabulary.phrases.split(',').flatMap((entry) => {
    const [meant, runs] = entry.trim().split(': ') as [string, string];
    return runs.split(' | ').map((run) => [run, meant.split(' ')] as const);
  });
  return new Map(entries);
}

/** The words that one may be a form of, as `created` is of `create`. */
function basesOf(word: string): string[] {
  const stem = word.replace(/(ed|ing)$/, '');
  if (stem === word || stem.length < 3) return [];
  return [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')];
}

export class Terms {
  private readonly phrases = phraseTable();
  private readonly usualForms = new Map<string, string>();
  /** The words of the schemas themselves, which may be run together in other names. */
  private readonly seen: Set<string>;
  private readonly byName = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    const { spellings, phrases, synonyms, kin, opposites, vagueWords, wholeWords } = vocabulary;
    const tables = [phrases, synonyms, kin, opposites, vagueWords, wholeWords].join(' ');
    for (const word of tables.match(/\p{L}+/gu)!) this.usualForms.set(word, word);
    for (const words of entriesOf(spellings)) {
      for (const word of words) this.usualForms.set(wordsOf(word).join(''), words[0]!);
    }
    this.seen = new Set([...names].flatMap(wordsOf).filter(({ length }) => length > 3));
  }

  isKnown(word: string): boolean {
    return this.usualForms.has(word) || isSpelling(word);
  }

  of(name: string): string[] {
    if (!this.byName.has(name)) this.byName.set(name, this.read(name));
    return this.byName.get(name)!;
  }

  private read(name: string): string[] {
    const words = wordsOf(name.replace(/#$/, ' number')).flatMap((word) => this.cut(word));
    const terms = this.withPhrases(this.withPhrases(words.map((word) => this.usualForm(word))));
    // "Number of lines" counts them.
    const counts = terms.length > 1 && terms[0] === 'number';
    return counts ? [...terms.slice(1), 'count'] : terms;
  }

  private usualForm(word: string): string {
    const known = [word, ...basesOf(word)].find((each) => this.isKnown(each)) ?? word;
    return this.usualForms.get(known) ?? wordsOf(known)[0] ?? known;
  }

  /** The fewest known words that an unknown one is made of, or else itself. */
  private cut(word: string): string[] {
    const isWhole = this.isKnown(word) || basesOf(word).some((base) => this.isKnown(base));
    if (isWhole || word.length < 5 || word.length > longestWord) return [word];
    const isPiece = (piece: string): boolean =>
      piece.length < 3
        ? shortPieces.includes(piece)
        : piece !== word && (this.isKnown(piece) || this.seen.has(piece));
    /** By the number of letters that they cover. */
    const best: (string[] | undefined)[] = [[]];
    for (let end = 2; end <= word.length; end++) {
      for (let start = 0; start < end; start++) {
        const before = best[start];
        const isFewer = before && before.length + 1 < (best[end]?.length ?? Infinity);
        if (isFewer && isPiece(word.slice(start, end))) {
          best[end] = [...before, word.slice(start, end)];
        }
      }
    }
    return best[word.length]?.flatMap(wordsOf) ?? [word];
  }

  private withPhrases(words: string[]): string[] {
    const terms: string[] = [];
    for (let at = 0; at < words.length;) {
      const meaningOf = (length: number): string[] | undefined =>
        this.phrases.get(words.slice(at, at + length).join(' '));
      let length = Math.min(longestRun, words.length - at);
      while (length > 1 && !meaningOf(length)) length--;
      for (const term of meaningOf(length) ?? [words[at]!]) {
        if (term !== lastOf(terms) || /\d/.test(term)) terms.push(term);
      }
      at += length;
    }
    return terms;
  }
}
