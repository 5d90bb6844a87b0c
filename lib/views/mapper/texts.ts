import { hasOwn } from '../../base/built-ins';

/** The editor's own texts. A name in braces is filled in. */
export const mapperTexts = {
  editor: 'Mapping editor',
  canvas: 'Canvas',
  menu: 'Menu',
  menuOf: 'Menu of {name}',
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  tryAgain: 'Try again',

  file: 'File',
  open: 'Open mapping…',
  save: 'Save mapping',
  export: 'Export the four arrays',
  undo: 'Undo',
  redo: 'Redo',
  operators: 'Operators',
  autoMap: 'Auto-map',
  autoMapped: 'Fields paired by name: {count}.',
  tidy: 'Tidy',
  unfold: 'Show as boxes',
  fold: 'Fold into a formula',
  foldAll: 'Fold all into formulas',
  sharesBoxes: 'Other fields that share its boxes: {count}',
  addSource: 'Add source',
  zoomOut: 'Zoom out',
  zoomIn: 'Zoom in',
  fit: 'Fit to view',
  selectAll: 'Select all',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  delete: 'Delete',

  source: 'Source',
  target: 'Target',
  root: 'document',
  records: 'records',
  item: 'item',
  key: 'name of {name}',
  otherFields: 'other fields',
  everyField: 'each field',
  asKind: 'as {kind}',
  list: 'list',
  required: 'required',
  union: 'one of several types',
  alternative: 'one of a choice',
  inOrder: 'the fields beside it, in the order of the document',
  missing: 'not in the schema',
  wired: 'connected',
  search: 'Search',
  searchIn: 'Search {name}',
  filterOf: 'Rows to show in {name}',
  allRows: 'All',
  wiredRows: 'Wired',
  unwiredRows: 'Unwired',
  requiredRows: 'Required',
  faultyRows: 'Faulty',
  noMatch: 'Nothing matches.',
  moreMatches: 'Only the nearest matches are shown.',
  empty:
    'Drop a schema or a sample here: JSON, CSV, Excel, XML, YAML, JSON Schema, OpenAPI, XSD or WSDL.',
  browse: 'Choose a file',
  load: 'Load schema or sample…',
  loadPasted: 'Paste schema or sample…',
  content: 'Text',
  mainFile: 'Choose the main file',
  otherVersion: 'This is another version of the schema that it replaced.',
  keepVersions: 'Read both versions',
  readVersions: 'The source reads {count} versions.',
  chooseRoot: 'Choose the root',
  chooseSheet: 'Choose the sheet',
  tableSettings: 'Header and quotes…',
  sheetSettings: 'Sheet and header…',
  sheet: 'Sheet',
  hasHeader: 'The table has a header',
  hasQuotes: 'Quotes enclose cells',
  missingFiles: '{name} refers to {files}.',
  addFiles: 'Add the files…',
  withoutFiles: 'Go on without',
  nowBroken:
    'Connectors that no longer fit: {count}. Drag each from its struck-out row to a field.',
  addRoot: 'Add root…',
  clear: 'Clear',
  remove: 'Remove',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
  addChild: 'Add child…',
  addAttribute: 'Add attribute…',
  rename: 'Rename…',
  changeType: 'Change type…',
  addEntry: 'Append further items',
  addKey: 'Take the name from data',
  showEveryField: 'Show each field as a row',
  name: 'Name',
  type: 'Type',
  format: 'Format',
  columnHoldsPlace:
    'A table with no header is read by place, so only its last column can be deleted.',
  noName: 'Type a name.',
  nameTaken: 'The name "{name}" is taken. Choose another.',
  badXmlName: '"{name}" is no XML name. Start with a letter, and use no spaces.',

  connect: 'Connect',
  connecting: 'Connecting {name}: choose the other end.',
  connected: 'Connected {from} to {to}.',
  insert: 'Insert {name}',
  flatten: 'Make an item for each',
  connectorFrom: 'Select connector from {name}',
  connectorTo: 'Select connector to {name}',
  repointStart: 'Repoint the start',
  repointEnd: 'Repoint the end',
  insertOperator: 'Insert operator…',
  disconnect: 'Disconnect',
  input: 'Input {name}',
  output: 'Output {name}',
  findOperator: 'Find an operator',
  paletteHint: 'Click or drag to add. Drop on a connector to put it between.',
  tableRows: 'Rows: {count}',
  tableHint: 'One "key = value" on each line, or two columns from a spreadsheet',
  badTableRow: 'Line {line} has no "=" between its key and its value.',
  formula: 'Formula',
  formulaHint: 'Select a target field to see or type its formula',
  formulaExample: 'Type a formula, such as UPPER(name) or SUM(lines.price)',

  preview: 'Preview',
  problems: 'Problems',
  noProblems: 'No problems.',
  moreProblems: 'And {count} more.',
  sample: 'Sample',
  sampleHint: 'Type or paste a sample here',
  sampleTooLong: 'The sample is too long to edit here.',
  loadSample: 'Load preview data…',
  noSample: 'Give the source a sample to see the output.',
  noOutput: 'Connect a source field to a target field to see the output.',
  firstRecords: 'First {count} records',
  download: 'Download',
  reading: 'Reading and writing…',
  dateOrder: 'Order of day, month and year',
  decimal: 'Decimal mark',
  detect: 'Detect',
  crlf: 'End output lines with CRLF',
  omitEmpty: 'Leave out empty elements',
  quoteAll: 'Put every output cell in quotes',
};

/**
 * Texts by key. The catalogue's and the engine's have keys too: `operator.sum`, `help.sum`,
 * `port.values`, `family.Text`, `type.date`, and `error.` with a code, which gets `{message}`
 * and `{path}`.
 */
export type MapperTexts = Partial<Record<TextKey, string>>;

export type OwnKey = keyof typeof mapperTexts;
type TextKey = OwnKey | `${'operator' | 'help' | 'port' | 'family' | 'type' | 'error'}.${string}`;

/** Gives a text. `english` is for a key that the editor's own table lacks. */
export type Say = (key: TextKey, values?: Record<string, unknown>, english?: string) => string;

/** Fills in the names in braces. One that has no value stays as it is. */
function filledIn(text: string, values: Record<string, unknown>): string {
  return text.replace(/\{(\w+)\}/g, (whole, name) =>
    hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** With no text at all, a key such as `type.date` gives what follows its dot. */
export function translator(texts: MapperTexts = {}): Say {
  return (key, values = {}, english = key.slice(key.indexOf('.') + 1)) =>
    filledIn(texts[key] ?? mapperTexts[key as OwnKey] ?? english, values);
}
