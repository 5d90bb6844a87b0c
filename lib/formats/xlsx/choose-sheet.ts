import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import { membersOf, type Schema } from '../schema/schema';
import { findHeader } from '../table/layout';
import { looseName } from '../table/names';
import type { Row } from '../table/row';
import { quoted } from '../quoted';
import { readHead } from './rows';
import type { Sheet, Workbook } from './workbook';

export interface Choice {
  sheet: Sheet;
  /** Tells of a choice that nobody asked for. */
  warning?: string;
}

const namesOf = (sheets: Sheet[]): string[] => sheets.map(({ name }) => name);

function unknownSheet(asked: unknown, sheets: Sheet[]): SvgWireError {
  const choices = quoted(namesOf(sheets), 20);
  const message = `The workbook has no sheet ${quoted([asked])}. Set \`sheet\` to one of ${choices}.`;
  return new SvgWireError('unknown-sheet', message);
}

function sheetNamed({ sheets }: Workbook, name: string): Sheet | undefined {
  const exact = sheets.find((each) => each.name === name);
  return exact ?? sheets.find((each) => looseName(each.name) === looseName(name));
}

/** By its name, or by its place among the tabs that are shown. A sheet may be named `2`. */
function askedSheet(workbook: Workbook, asked: string | number): Sheet {
  const shown = workbook.sheets.filter(({ isHidden }) => !isHidden);
  const named = typeof asked === 'string' ? sheetNamed(workbook, asked) : undefined;
  const sheet = named ?? shown[Number(asked) - 1];
  if (!sheet) throw unknownSheet(asked, workbook.sheets);
  return sheet;
}

/** The sheets that are shown and are not empty, each with its first rows. */
function filledSheets(workbook: Workbook): Map<Sheet, Row[]> {
  const shown = workbook.sheets.filter(({ isHidden }) => !isHidden);
  if (shown.length === 1) return new Map([[shown[0]!, []]]);
  const filled = new Map<Sheet, Row[]>();
  for (const sheet of shown) {
    const head = readHead(workbook, sheet);
    if (head) filled.set(sheet, head);
  }
  return filled;
}

function firstOf(workbook: Workbook, sheets: Sheet[]): Sheet {
  const first = sheets[0] ?? workbook.sheets[0];
  if (!first) throw new SvgWireError('empty-file', 'The workbook has no sheet with cells.');
  return first;
}

function amongOthers(sheet: Sheet, filled: Sheet[]): string | undefined {
  const others = namesOf(filled.filter((each) => each !== sheet));
  if (!others.length) return undefined;
  return `The sheet ${quoted([sheet.name])} was read. Set \`sheet\` to read another: ${quoted(others)}.`;
}

/** The sheet of a sample: the first with cells, unless one is asked for. `names` are the choices. */
export function sampleSheet(
  workbook: Workbook,
  asked: ReadOptions['sheet'],
): Choice & { names: string[] } {
  const filled = [...filledSheets(workbook).keys()];
  const sheet = asked === undefined ? firstOf(workbook, filled) : askedSheet(workbook, asked);
  const names = namesOf(workbook.sheets.filter((each) => each === sheet || filled.includes(each)));
  return { sheet, names, warning: asked === undefined ? amongOthers(sheet, filled) : undefined };
}

/** The sheet of a document: the one asked for, else the sample's, else the one that fits best. */
export function documentSheet(
  workbook: Workbook,
  schema: Schema,
  asked: ReadOptions['sheet'],
): Choice {
  if (asked !== undefined) return { sheet: askedSheet(workbook, asked) };
  const namesake = schema.sheet === undefined ? undefined : sheetNamed(workbook, schema.sheet);
  // Where the sample had several sheets, its name was a choice. Otherwise it may be just "Sheet1".
  const wasChosen = schema.sheets !== undefined;
  if (namesake && wasChosen) return { sheet: namesake };

  const heads = filledSheets(workbook);
  const filled = [...heads.keys()];
  const expected = membersOf(schema, schema.root).map(({ name }) => name);
  const namesIn = (head: Row[]): number =>
    head.length > 0 ? findHeader(head, expected).matched : 0;
  const matches = [...heads.values()].map(namesIn);
  const most = matches.reduce((a, b) => Math.max(a, b), 0);
  const best = filled.filter((_, at) => matches[at] === most);
  if (namesake && best.includes(namesake)) return { sheet: namesake };
  if (wasChosen && best.length > 1) throw unknownSheet(schema.sheet, workbook.sheets);
  const sheet = firstOf(workbook, best);
  if (!wasChosen) return { sheet, warning: amongOthers(sheet, filled) };
  const warning = `The workbook has no sheet ${quoted([schema.sheet])}, so ${quoted([sheet.name])} was read.`;
  return { sheet, warning };
}
