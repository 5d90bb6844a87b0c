import { findLastIndex } from '../../base/built-ins';

/** What a sheet knows of a cell beyond its text. Each topic is told once for a file. */
export interface Remark {
  topic: string;
  text: string;
  /** Set where the cell has no value to give, so that a record which needs it cannot be read. */
  isFault?: boolean;
}

/** A row of CSV or of a sheet, with each cell as text. */
export interface Row {
  cells: string[];
  /** The line that the row starts on, or its number in the sheet. */
  line: number;
  /** Set where a quote opens and does not close as it should. The row is then its first line. */
  broken?: boolean;
  /** Set where quotes hold the row's lines together, though each alone has this many cells. */
  lineWidth?: number;
  /** The cells that are stored as numbers. Their text has a decimal point and no groups. */
  numbers?: boolean[];
  remarks?: Map<number, Remark>;
  /** Set where a merged cell reaches from this row into one that has values of its own. */
  reachesDown?: boolean;
}

export function countFilled(cells: string[]): number {
  return cells.reduce((count, cell) => (cell ? count + 1 : count), 0);
}

/** The cells up to the last that is filled. */
export const widthOf = ({ cells }: Row): number => findLastIndex(cells, Boolean) + 1;

/** Whether a row is only padding, the fence around text copied from Markdown, or DOS's end mark. */
export function isPadding({ cells, broken }: Row): boolean {
  if (broken) return false;
  return cells.length > 1 ? !cells.some(Boolean) : ['```', '\x1a'].includes(cells[0]!);
}
