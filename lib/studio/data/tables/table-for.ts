// Works out how a file fits a drawing: which sheet, whether it has a header, and which column is the key.

import type { Table } from '../../api';
import { isMadeUp } from '../../defaults/names';
import { countsRows, namingColumns, numbersIn, valueColumn } from './columns';
import { flatJoin, type Join } from './flat-join';
import type { LabelMatcher, Match } from './labels';
import { tooltipFor } from './look';
import { showing, trialJoin, type Source } from './trial-join';

/** One way to read a file, with one key. */
interface Fit {
  source: Source;
  join: Join;
  /** The keys that found their shapes by a label. */
  match: Match;
  /** How many rows find a shape, other than by chance. */
  count: number;
}

/** A key that serves this share of the rows is taken, and no other is tried. */
const CONVINCING = 0.8;
const MOST_KEYS_TRIED = 4;
const LOOKS_LIKE_NUMBER = /^\W?\d[\d.,]*\s*\S{0,3}$/;

/** Small numbers turn up in any drawing, as in `shape48-4`. They count only in `4` or `seat-4`. */
function isCredible([key, name]: [string, string]): boolean {
  return Number(key) === Number(name) || (/\p{L}/u.test(name) && !isMadeUp(name));
}

function fitOf(source: Source, tried: Join, byLabel: LabelMatcher): Fit {
  const join = flatJoin(tried);
  const { rows, key = '', matches, rowsWithoutShape } = join;
  const isNumeric = numbersIn(rows, key).length > 0;
  const named = Object.entries(matches).filter((pair) => !isNumeric || isCredible(pair));
  const match = byLabel(rowsWithoutShape, Object.values(matches));
  const count = named.length + Object.keys(match).length;
  const isChance = countsRows(rows, key) && count <= rows.length / 2;
  return { source, join, match, count: isChance ? 0 : count };
}

/** Of equals, the first. */
const bestOf = (fits: readonly Fit[]): Fit =>
  fits.reduce((best, fit) => (fit.count > best.count ? fit : best));

async function withBestKey(
  drawing: ArrayBuffer,
  source: Source,
  byLabel: LabelMatcher,
): Promise<Fit> {
  const guessed = fitOf(source, await trialJoin(drawing, source), byLabel);
  const { rows, columns, key = '' } = guessed.join;
  if (rows.length === 0) throw new Error('It has no rows.');
  if (guessed.count >= rows.length * CONVINCING && !countsRows(rows, key)) return guessed;
  // Words come first, since they are the best to match by clicking if nothing matches.
  const measures = columns.filter((column) => !countsRows(rows, column));
  const tried = [...new Set([...namingColumns(rows, columns), ...measures])].slice(
    0,
    MOST_KEYS_TRIED,
  );
  const fits: Fit[] = [];
  for (const column of new Set([...tried, key])) {
    const join = column === key ? undefined : await trialJoin(drawing, { ...source, key: column });
    fits.push(join ? fitOf(source, join, byLabel) : guessed);
  }
  return bestOf(fits);
}

/** It throws if none of the sources can be read. */
async function bestFit(
  drawing: ArrayBuffer,
  sources: readonly Source[],
  byLabel: LabelMatcher,
): Promise<Fit> {
  const fits: Fit[] = [];
  const failures: unknown[] = [];
  const attempt = (source: Source): Promise<unknown> =>
    withBestKey(drawing, source, byLabel).then(
      (fit) => fits.push(fit),
      (cause) => failures.push(cause),
    );
  for (const source of sources) await attempt(source);
  if (fits.length === 0) throw failures[0];
  // A header that holds a number is a row like the others, if that finds one more shape.
  const { source, join } = bestOf(fits);
  if (join.columns.some((column) => LOOKS_LIKE_NUMBER.test(column)))
    await attempt({ ...source, header: false });
  return bestOf(fits);
}

/** A table that is ready to show: with its key, a value, a legend and tooltips. */
export async function tableFor(
  drawing: ArrayBuffer,
  sources: readonly Source[],
  byLabel: LabelMatcher,
): Promise<[Table, Join]> {
  const { source, join, match } = await bestFit(drawing, sources, byLabel);
  const { key, rows, columns } = join;
  const others = columns.filter((column) => column !== key);
  const shown = valueColumn(rows, others);
  if (shown === undefined) {
    throw new Error('It has one column. It needs one that names the shapes, and one of values.');
  }
  const look = { ...(await showing(source, join, shown)), ...tooltipFor(rows, others, shown) };
  return [
    { ...source, key, match: Object.keys(match).length > 0 ? match : undefined, ...look },
    join,
  ];
}
