// What a document says, without its layout, as one kind of tree for every format. It is read with no
// schema, since a schema would pass over a stray field and convert a value of the wrong type.

import { SvgWireError } from '../../base/errors';
import { splitRows } from '../../formats/csv/rows';
import { readDocument } from '../../formats/document';
import { parseJson } from '../../formats/json/parse';
import { readSchema } from '../../formats/read-schema';
import { type Schema, isTabular, membersOf } from '../../formats/schema/schema';
import { ExactNumber, isPlainNumber, toScaled } from '../../formats/values/exact-number';
import { type Members, type Value, isMembers } from '../../formats/values/value';
import { isAttribute } from '../../formats/xml/names';
import { parseXml } from '../../formats/xml/parse';
import { type Tag, childrenByName, contentOf, hasElements } from '../../formats/xml/tag';

export interface Content {
  /** How a message shows it. */
  shown: string;
  /** What is compared, where that is not what is shown. */
  value?: string;
  /** By the step that a path takes to each. */
  parts?: Map<string, Content>;
  /** The names of the parts, where their order matters. */
  order?: string[];
}

const textContent = (text: string): Content => ({ shown: JSON.stringify(text) });

/** 1.50 is 1.5, and every digit counts. */
const numberContent = (numeral: string): Content => ({
  shown: numeral,
  value: toScaled(numeral).join('e'),
});

function dataContent(data: Value): Content {
  if (typeof data === 'number' || data instanceof ExactNumber) return numberContent(String(data));
  if (Array.isArray(data)) {
    const parts = new Map(data.map((item, at) => [`[${at + 1}]`, dataContent(item)]));
    return { shown: 'a list', parts };
  }
  if (!isMembers(data)) return { shown: JSON.stringify(data ?? null) };
  const members = Object.entries(data);
  const parts = new Map(members.map(([name, value]) => [`.${name}`, dataContent(value)]));
  return { shown: 'an object', parts };
}

/** The name of a type means the same under any prefix. */
function typeName(name: string, { scope }: Tag): string {
  const [local, prefix = ''] = name.trim().split(':').reverse();
  return `{${scope[prefix] ?? ''}}${local}`;
}

function tagContent(tag: Tag): Content {
  const parts = new Map([[' (its namespace)', textContent(tag.namespace)]]);
  for (const [name, value = ''] of Object.entries(tag.xsi ?? {})) {
    parts.set(`/@xsi:${name}`, textContent(name === 'type' ? typeName(value, tag) : value));
  }
  for (const [name, tags] of childrenByName(tag)) {
    tags.forEach((each, at) => parts.set(`/${name}${at ? `[${at + 1}]` : ''}`, tagContent(each)));
  }
  if (!hasElements(tag)) return { ...textContent(tag.text), parts };

  // White space is layout only where there is no other text between the elements.
  const isMixed = tag.text.trim() !== '';
  const order = contentOf({ ...tag, asides: undefined }).flatMap((each) => {
    if (typeof each === 'string') return isMixed ? JSON.stringify(each) : [];
    return 'name' in each && !isAttribute(each) ? each.name : [];
  });
  return { shown: 'an element', parts, order };
}

function xmlContent(text: string): Content {
  const root = parseXml(text);
  return { shown: 'a document', parts: new Map([[`/${root.name}`, tagContent(root)]]) };
}

/** A sheet's cells as text, with its header as the first row. */
function sheetRows(bytes: Uint8Array, { header, sheet }: Schema): string[][] {
  const options = { format: 'xlsx', header: header ?? true } as const;
  const first = readSchema(bytes, options);
  const own =
    sheet && first.sheets?.includes(sheet) ? readSchema(bytes, { ...options, sheet }) : first;
  const names = membersOf(own, own.root).map(({ name }) => name);
  const members = names.map((name) => ({ name, type: 'string' as const }));
  const asText: Schema = { ...own, root: { kind: 'array', items: { kind: 'object', members } } };
  const records = readDocument(asText, bytes, options).value as Members[];
  const rows = records.map((record) => names.map((name) => String(record[name] ?? '')));
  return header === false ? rows : [names, ...rows];
}

/** Rows are counted as a spreadsheet counts them. */
function tableContent(document: string | Uint8Array, schema: Schema): Content {
  const { delimiter = ',', quote, header, format } = schema;
  const rows =
    typeof document === 'string'
      ? splitRows(document, { delimiter, quote }).rows.map(({ cells }) => cells)
      : sheetRows(document, schema);
  const names = header === false ? [] : (rows[0] ?? []);
  const steps = names.map((name, at) => (names.indexOf(name) < at ? `${name} (${at + 1})` : name));
  // How many decimals a sheet shows is its layout. CSV has only the text.
  const cellContent = (cell: string): Content =>
    format === 'xlsx' && isPlainNumber(cell) ? numberContent(cell) : textContent(cell);
  const rowContent = (cells: string[]): Content => ({
    shown: JSON.stringify(cells.join(delimiter)),
    value: 'a row',
    parts: new Map(
      cells.map((cell, at) => [`, ${steps[at] ?? `column ${at + 1}`}`, cellContent(cell)]),
    ),
  });
  const parts = new Map(rows.map((cells, at) => [`row ${at + 1}`, rowContent(cells)]));
  return { shown: 'a table', parts, order: names };
}

/** Nothing is known of the layout of a feature's format, but for its line ends. */
function linesContent(text: string): Content {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/);
  const parts = new Map(lines.map((line, at) => [`line ${at + 1}`, textContent(line)]));
  return { shown: 'a text', parts };
}

/** Reads a document in the format of a target. */
export function readContent(document: string | Uint8Array, target: Schema): Content {
  const { format } = target;
  if (isTabular(format)) return tableContent(document, target);
  if (typeof document !== 'string') {
    throw new SvgWireError('bad-test', `It is a workbook, and the target is ${format}.`);
  }
  if (format === 'xml') return xmlContent(document);
  if (format === 'json') return dataContent(parseJson(document));
  if (format === 'yaml') return dataContent(readDocument({ format, root: 'any' }, document).value);
  if (format !== 'jsonl') return linesContent(document);
  const lines = document.split(/\r\n?|\n/);
  return dataContent(lines.flatMap((line, at) => (line.trim() ? [parseJson(line, at + 1)] : [])));
}
