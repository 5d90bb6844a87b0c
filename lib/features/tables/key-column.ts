// Guesses which column of a table holds its keys.

import { cellOf, isRow, type Row } from '../../models/diagram/rows/row';
import { asWritten } from '../../models/diagram/rows/written-rows';
import { numberIn } from './colouring';
import type { Matcher } from './match';

/** The guess is made from this many rows. */
const SAMPLE = 50;
/** Keys are looked for in objects that lie this deep in a row. */
const DEEPEST = 3;

interface Candidate {
  column: string;
  cells: string[];
  /** How many of the cells find a shape. */
  count: number;
}

/** A cell that is an object gives a column for each member, such as `host.name`. */
const columnsIn = (row: Row, depth = 0): string[] =>
  Object.entries(row).flatMap(([name, cell]) =>
    isRow(cell) && depth < DEEPEST
      ? columnsIn(cell, depth + 1).map((inner) => `${name}.${inner}`)
      : name,
  );

const countsRows = ({ cells }: Candidate): boolean =>
  [0, 1].some((first) => cells.every((cell, at) => cell === String(first + at)));

const holdsWords = ({ cells }: Candidate): boolean =>
  cells.some((cell) => cell !== '' && numberIn(cell) === undefined);

/** Of equals, the first. */
const bestOf = (candidates: Candidate[]): Candidate | undefined =>
  [...candidates].sort((one, other) => other.count - one.count)[0];

/** The column whose cells name the most shapes. */
export function guessKey(rows: readonly Row[], matcher: Matcher): string | undefined {
  const sample = rows.slice(0, SAMPLE).map(asWritten);
  const candidates: Candidate[] = [];
  for (const column of columnsIn(sample[0] ?? {})) {
    const cells = sample.map((row) => String(cellOf(row, column) ?? ''));
    const candidate = { column, cells, count: matcher.match(cells).found.size };
    candidates.push(candidate);
    if (candidate.count === sample.length && holdsWords(candidate)) break;
  }
  const best = bestOf(candidates);
  if (!best || !countsRows(best)) return best?.column;
  // Row numbers fit any shapes that are numbered, so words that find half as many outrank them.
  const worded = bestOf(candidates.filter(holdsWords));
  return (worded && worded.count * 2 >= best.count ? worded : best).column;
}
