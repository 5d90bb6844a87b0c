// The values in a feed's message, each with the name that a field must have to be fed it.
// docs/live-data.md lists the shapes of messages that a diagram understands.

import type { Row } from '../tables/columns';

export interface Reading {
  /** What the tree shows. */
  label: string;
  /** The name of a field that gets this value. */
  name: string;
  value?: unknown;
  /** Those inside it. Only a reading with none can be put on a shape. */
  inner?: Reading[];
  /** Its rows, if a table could be fed them. */
  rows?: Row[];
}

/** No tree is read to the end that is deeper or longer. */
const [DEEPEST, MOST_MEMBERS] = [8, 200];
const MOMENT = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d|$)/;

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

const isRowList = (value: unknown): value is Row[] =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((row) => isObject(row) && !Array.isArray(row));

const leaf = (name: string, value: unknown): Reading => ({ label: name, name, value });

/** Rows that each hold a name and its value. */
function pairsIn(rows: Row[]): Reading[] | undefined {
  const columns = Object.keys(rows[0]!);
  const isName = (cell: unknown): boolean => typeof cell === 'string' && !MOMENT.test(cell);
  const names = columns.find((column) => rows.every((row) => isName(row[column])));
  const others = columns.filter((column) => column !== names);
  const values = others.length === 1 ? others[0] : others.find((each) => /^value$/i.test(each));
  if (names === undefined || values === undefined || rows.length < 2) return undefined;
  if (new Set(rows.map((row) => row[names])).size < rows.length) return undefined;
  return rows.slice(0, MOST_MEMBERS).map((row) => leaf(String(row[names]), row[values]));
}

/** The only row, or the latest of a log. */
function currentIn(rows: Row[]): Row | undefined {
  if (rows.length === 1) return rows[0];
  const isTime = (column: string): boolean => rows.every((row) => MOMENT.test(String(row[column])));
  const [column, other] = Object.keys(rows[0]!).filter(isTime);
  if (column === undefined || other !== undefined) return undefined;
  const timeOf = (row: Row): number => Date.parse(String(row[column]).replace(' ', 'T'));
  // Readings of several things, all taken at one time, are no log.
  if (new Set(rows.map(timeOf)).size === 1) return undefined;
  return rows.reduce((latest, row) => (timeOf(row) >= timeOf(latest) ? row : latest));
}

interface Walk {
  prefix: string;
  depth: number;
  /** A diagram does not look inside a list for more lists of rows. */
  isInList: boolean;
  /** Whether a row of a name and a value goes by that name, and not by its place in its list. */
  takesPairs: boolean;
}

const IN_ROW: Walk = { prefix: '', depth: 1, isInList: true, takesPairs: false };

function membersOf(parent: object, walk: Walk): Reading[] {
  const members = Object.entries(parent).slice(0, MOST_MEMBERS);
  const isInList = walk.isInList || Array.isArray(parent);
  return members.flatMap(([label, value]) => {
    const name = walk.prefix + label;
    if (!isObject(value)) return { label, name, value };
    if (walk.depth === DEEPEST) return [];
    const rows = !isInList && isRowList(value) ? value : undefined;
    const pairs = rows && walk.takesPairs ? pairsIn(rows) : undefined;
    const deeper = { ...walk, prefix: `${name}.`, depth: walk.depth + 1, isInList };
    return { label, name, inner: pairs ?? membersOf(value, deeper), rows };
  });
}

const namesIn = (readings: Reading[]): string[] =>
  readings.flatMap(({ name, inner }) => (inner ? namesIn(inner) : name));

/** Two lists may use the same names. One field could not tell those apart, so places must. */
function readingsInObject(message: object): Reading[] {
  const walk = { prefix: '', depth: 0, isInList: false, takesPairs: true };
  const readings = membersOf(message, walk);
  const names = namesIn(readings);
  const areDistinct = new Set(names).size === names.length;
  return areDistinct ? readings : membersOf(message, { ...walk, takesPairs: false });
}

export function readingsIn(message: unknown): Reading[] {
  if (!isRowList(message)) return isObject(message) ? readingsInObject(message) : [];
  const pairs = pairsIn(message);
  const current = pairs ? undefined : currentIn(message);
  if (current) return membersOf(current, IN_ROW);
  const inner = pairs ?? membersOf(message, IN_ROW);
  return [{ label: 'rows', name: 'rows', inner, rows: message }];
}
