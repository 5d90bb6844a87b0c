// A text that is joined from fields and fixed characters. All the witnesses are read together from
// left to right, and the reading that takes the fewest bits to describe is the rule.

import { lastOf } from '../../../../base/built-ins';
import type { Term } from '../../../../engine/program/term';
import { affinity } from '../names';
import type { Guess, Question } from '../question';
import { call, sizeOf } from '../terms';
import { type Piece, piecesOf } from './pieces';

const LONGEST = 500;
const MOST_RIVALS = 4;
const LETTER_BITS = 6;
const MARK_BITS = 1;

/** A piece, with its text in each witness. */
interface Usable {
  piece: Piece;
  texts: string[];
  bits: number;
}

interface Reading {
  /** How far each witness has been read. */
  places: number[];
  bits: number;
  parts: (Usable | string)[];
}

const kindOf = (character = ''): string =>
  character.replace(/\p{L}/u, 'a').replace(/\p{N}/u, '0').replace(/[^a0]/, '');

/** Numbers as this text has them: with a fixed number of decimals, or with zeros in front. */
function dressedNumbers({ frame, witnesses }: Question): Piece[] {
  const { row } = witnesses[0]!;
  const numerals = witnesses
    .flatMap(({ text }) => text.match(/\d+(\.\d+)?/g) ?? [])
    .filter((text) => /^0\d|\./.test(text));
  const patterns = new Set(
    numerals.map((text) => text.replace(/^\d+\./, '0.').replace(/\d/g, '0')),
  );
  const wanted = new Set(witnesses[0]!.text.match(/\d+(\.\d+)?/g)?.map(Number));
  const wholes = frame.once(piecesOf).filter(({ column, origin }) => column === origin);
  const numbers = [...wholes.map(({ column }) => column), ...frame.learnt];
  return numbers
    .filter((origin) => wanted.has(origin.number(row)))
    .flatMap((origin) => {
      const terms = [...patterns].map((pattern) => call('formatNumber', origin.term, pattern));
      const columns = [origin, ...frame.columnsOf(terms)];
      return columns.map((column) => ({ column, origin, penalty: 0 }));
    });
}

function usablePieces(question: Question): Usable[] {
  const { frame, witnesses, leaf } = question;
  const pieces = [...frame.once(piecesOf), ...dressedNumbers(question)];
  const first = witnesses[0]!;
  frame.search.work.spend(pieces.length * 10);
  return pieces.flatMap((piece) => {
    const { column, penalty } = piece;
    if (!first.text.includes(column.text(first.row) ?? '')) return [];
    if (!witnesses.every(({ row, text }) => text.includes(column.text(row) ?? ''))) return [];
    const texts = witnesses.map(({ row }) => column.text(row) ?? '');
    if (texts.every((text) => !text)) return [];
    const bits = 3 + 3 * (sizeOf(column.term) + penalty) - affinity(column.term, leaf.path);
    return [{ piece, texts, bits }];
  });
}

function cheapestReading({ frame, witnesses }: Question, usables: Usable[]): Reading | undefined {
  const texts = witnesses.map(({ text }) => text);
  /** The readings by how many characters they have read, and by where they stand. */
  const reached: Map<string, Reading>[] = [];

  function reach({ places, bits, parts }: Reading, part: Usable | string): void {
    const isFixed = typeof part === 'string';
    const next = places.map((place, at) => place + (isFixed ? 1 : part.texts[at]!.length));
    const fixedBits = isFixed && kindOf(part) ? LETTER_BITS : MARK_BITS;
    const reading = { places: next, bits: bits + (isFixed ? fixedBits : part.bits), parts };
    const length = next.reduce((sum, place) => sum + place);
    const known = (reached[length] ??= new Map());
    if ((known.get(String(next))?.bits ?? Infinity) <= reading.bits) return;
    known.set(String(next), { ...reading, parts: [...parts, part] });
  }

  /** With one witness, a short value that is found inside a word or a number is there by chance. */
  function standsAlone({ texts: [own = ''] }: Usable, place: number): boolean {
    const [text] = texts as [string];
    const isCut = (at: number): boolean =>
      !kindOf(text[at]) || kindOf(text[at]) !== kindOf(text[at - 1]);
    return texts.length > 1 || own.length > 3 || (isCut(place) && isCut(place + own.length));
  }

  reached[0] = new Map([['', { places: texts.map(() => 0), bits: 0, parts: [] }]]);
  for (let length = 0; length < reached.length; length++) {
    for (const reading of reached[length]?.values() ?? []) {
      const { places } = reading;
      frame.search.work.spend(20 + usables.length * 2);
      for (const usable of usables) {
        const isNext = usable.texts.every((own, at) => texts[at]!.startsWith(own, places[at]));
        const isInitial = usable.piece.isShort && !kindOf(texts[0]![places[0]! - 1]);
        if (isNext && (isInitial || standsAlone(usable, places[0]!))) reach(reading, usable);
      }
      const character = texts[0]![places[0]!];
      if (character && texts.every((text, at) => text[places[at]!] === character)) {
        reach(reading, character);
      }
    }
  }
  return reached[texts.join('').length]?.values().next().value;
}

function termOf(parts: Reading['parts']): Term {
  const inputs: (Term | string)[] = [];
  for (const part of parts) {
    const last = lastOf(inputs);
    if (typeof part !== 'string') inputs.push(part.piece.column.term);
    else if (typeof last === 'string') inputs[inputs.length - 1] = last + part;
    else inputs.push(part);
  }
  return call('concat', ...inputs);
}

export function* templates(question: Question): Iterable<Guess> {
  const { witnesses } = question;
  const isText = witnesses.every(({ wanted, text }) => wanted === text && text.length < LONGEST);
  if (witnesses.length === 0 || !isText) return;
  const usables = usablePieces(question);
  const { parts = [] } = cheapestReading(question, usables) ?? {};
  const used = parts.filter((part) => typeof part !== 'string');
  if (parts.length < 2 || used.length === 0) return;

  const fixed = parts.map((part) => (typeof part === 'string' ? part : '\0')).join('');
  const fixedLetters = fixed.replace(/[^\p{L}\p{N}]/gu, '');
  const ownLetters = used.map(({ texts }) => texts[0]).join('');
  const isSingle = witnesses.length === 1;
  // Digits that all the records share, such as a year or the start of an id, may well be data.
  const isDoubtful = /\d/.test(fixed) || (fixedLetters !== '' && isSingle);
  const isMostlyFixed = /\d/.test(fixed) || fixedLetters.length > 2 * ownLetters.length;
  const manner = {
    doubt: isDoubtful ? 'fixedPart' : undefined,
    isMemorised: isSingle && isMostlyFixed,
  } as const;
  yield { term: termOf(parts), ...manner };

  const rivals = used.flatMap((own) => {
    const twins = usables.filter(
      (other) =>
        other !== own && other.bits < own.bits + 1.5 && String(other.texts) === String(own.texts),
    );
    return twins.map((twin) => parts.map((part) => (part === own ? twin : part)));
  });
  for (const rival of rivals.slice(0, MOST_RIVALS))
    yield { term: termOf(rival), ...manner, penalty: 0.01 };
}
