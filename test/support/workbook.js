// Workbooks made part by part, as the programs that write them do.
import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const escape = (text) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A number under a format: a pattern, or the number of a built-in one. */
export const styled = (value, format) => ({ format, xml: `<v>${value}</v>` });
/** A cell of a type, with this XML inside. */
export const raw = (type, xml, format) => ({ type, xml, format });

function links(targets) {
  const all = targets.map(
    ([kind, target], at) =>
      `<Relationship Id="id${at}" Type="${OFFICE}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${all.join('')}</Relationships>`;
}

/**
 * The parts of a workbook. `sheets` is one list of rows, or such lists by name. A sheet may also be
 * `{ rows, state, merges }`. A cell is text, a number, a boolean, null, `styled` or `raw`.
 */
export function workbookParts(sheets, { settings = '', calculation = '' } = {}) {
  const [strings, formats] = [[], [0]];
  const placeIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
  const kinds = {
    string: (text) => raw('s', `<v>${placeIn(strings, text)}</v>`),
    number: (number) => styled(number),
    boolean: (truth) => raw('b', `<v>${Number(truth)}</v>`),
    object: (cell) => cell,
  };
  const writeCell = (value, address) => {
    if (value === null) return '';
    const { type = 'n', xml, format = 0 } = kinds[typeof value](value);
    return `<c r="${address}" s="${placeIn(formats, format)}" t="${type}">${xml}</c>`;
  };
  const writeRow = (cells, at) => {
    const all = cells.map((cell, n) => writeCell(cell, String.fromCharCode(65 + n) + (at + 1)));
    return `<row r="${at + 1}">${all.join('')}</row>`;
  };

  const named = Object.entries(Array.isArray(sheets) ? { Sheet1: sheets } : sheets);
  const parts = {};
  const tabs = named.map(([name, sheet], at) => {
    const { rows = sheet, state = 'visible', merges = [] } = sheet;
    const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    parts[`xl/sheet${at}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(writeRow).join('')}</sheetData>` +
      `${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
    return `<sheet name="${name}" sheetId="${at + 1}" state="${state}" r:id="id${at}"/>`;
  });
  const idOf = (format, at) => (typeof format === 'number' ? format : 200 + at);
  const patterns = formats.map((format, at) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${200 + at}" formatCode="${escape(format)}"/>`,
  );
  const styles = formats.map(
    (format, at) => `<xf numFmtId="${idOf(format, at)}" applyNumberFormat="1"/>`,
  );
  const texts = strings.map((text) => `<si><t xml:space="preserve">${escape(text)}</t></si>`);
  const targets = [
    ...named.map((_, at) => ['worksheet', `sheet${at}.xml`]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'strings.xml'],
  ];
  const types = [['sheet.main', 'workbook.xml'], ...targets].map(
    ([kind, target]) => `<Override PartName="/xl/${target}" ContentType="${TYPE}.${kind}+xml"/>`,
  );
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': links(targets),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><workbookPr ${settings}/><sheets>${tabs.join('')}</sheets><calcPr ${calculation}/></workbook>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${patterns.join('')}</numFmts><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst ${MAIN}>${texts.join('')}</sst>`,
    ...parts,
  };
}

/** An archive of parts, each text or bytes. */
export function zipped(parts, options) {
  const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
  const entries = Object.entries(parts).map(([name, content]) => [name, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2026, 0, 1), ...options });
}

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));

/** A workbook whose sheet has this XML for its rows, and after them. */
export function withSheetData(xml, after = '', rows = []) {
  const sheet = `<worksheet><sheetData>${xml}</sheetData>${after}</worksheet>`;
  return zipped({ ...workbookParts(rows), 'xl/sheet0.xml': sheet }, { level: 1 });
}
