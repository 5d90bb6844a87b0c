import MiniSearch, { type SearchOptions, type SearchResult } from 'minisearch';

/** The text under one heading of the manual. */
export interface Passage {
  /** Its address in the site. */
  id: string;
  page: string;
  heading: string;
  text: string;
}

export interface Finding extends Passage {
  /** The excerpt, in pieces. Every second one is a word that was found. */
  excerpt: string[];
}

const MOST = 12;
const [BEFORE, LENGTH] = [40, 150];

/** Each is tried if those before it find nothing: every word, then with a slip, then any word. */
const ATTEMPTS: SearchOptions[] = [{}, { fuzzy: 0.25 }, { combineWith: 'OR', prefix: false }];

/** Only letters and digits, so a word can go into a regular expression as it is. */
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

function excerptOf(text: string, words: string[]): string[] {
  const longestFirst = [...words].sort((one, other) => other.length - one.length);
  const found = new RegExp(`\\b(${longestFirst.join('|')})`, 'i');
  const start = text.lastIndexOf(' ', text.search(found) - BEFORE) + 1;
  const [opening, ending] = [start > 0 ? '…' : '', start + LENGTH < text.length ? '…' : ''];
  return (opening + text.slice(start, start + LENGTH) + ending).split(found);
}

/** Gives a function that finds the best passages. */
export function searchOf(passages: Passage[]): (query: string) => Finding[] {
  const fields = ['page', 'heading', 'text'];
  const index = new MiniSearch<Passage>({
    fields,
    tokenize: wordsOf,
    searchOptions: { boost: { heading: 4, page: 2 }, prefix: true, combineWith: 'AND' },
  });
  index.addAll(passages);
  const byId = new Map(passages.map((passage) => [passage.id, passage]));
  return (query) => {
    let results: SearchResult[] = [];
    for (const options of ATTEMPTS) {
      if (results.length === 0) results = index.search(query, options);
    }
    return results.slice(0, MOST).map(({ id, terms }) => {
      const passage = byId.get(id)!;
      return { ...passage, excerpt: excerptOf(passage.text, terms) };
    });
  };
}
