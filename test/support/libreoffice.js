import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseXml } from '@rgrove/parse-xml';
import { strToU8, zipSync } from 'fflate';
import { describeLong } from './long.js';

const isInstalled = !spawnSync('soffice', ['--version']).error;

/** `describe` for tests against LibreOffice, in a long run where it is installed. */
export const describeOffice = (...args) => (isInstalled ? describeLong : describe.skip)(...args);

/** Has LibreOffice open a file and save it as another kind, such as `csv`. Gives the bytes. */
export function resave(name, bytes, filter) {
  const folder = mkdtempSync(join(tmpdir(), 'svgwire-office-'));
  try {
    writeFileSync(join(folder, name), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', filter, '--outdir', 'out', name];
    const env = { ...process.env, LC_ALL: 'en_US.UTF-8', TZ: 'UTC' };
    execFileSync('soffice', args, { cwd: folder, env, stdio: 'ignore' });
    return readFileSync(join(folder, 'out', name.replace(/\w+$/, filter.split(':')[0])));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const escape = (text) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const link = (kind, target) =>
  `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="a" Type="${OFFICE}/${kind}" Target="${target}"/></Relationships>`;

/** A workbook of one sheet, whose cells are given as formulas, row by row. */
function workbook(rows, names) {
  const cell = (formula, column, row) =>
    formula ? `<c r="${String.fromCharCode(65 + column)}${row}"><f>${escape(formula)}</f></c>` : '';
  const data = rows.map(
    (cells, at) =>
      `<row r="${at + 1}">${cells.map((each, n) => cell(each, n, at + 1)).join('')}</row>`,
  );
  const defined = names.map(
    ([name, cells]) => `<definedName name="${name}">S!${cells}</definedName>`,
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/s.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
    '_rels/.rels': link('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': link('worksheet', 's.xml'),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets><definedNames>${defined.join('')}</definedNames></workbook>`,
    'xl/s.xml': `<worksheet ${MAIN}><sheetData>${data.join('')}</sheetData></worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

/** A value as a formula that gives it. A date is a number of days there. */
function literal(value) {
  if (typeof value !== 'string') return value === null ? '' : String(value).toUpperCase();
  return /^\d{4}-\d\d-\d\d/.test(value) ? `VALUE("${value}")` : `"${value}"`;
}

const descendants = (node, name) =>
  (node.children ?? []).flatMap((child) =>
    child.name === name ? child : descendants(child, name),
  );

/** The result of each formula, over values by name: a number, text, a boolean or `{ error: true }`. */
export function officeResults(formulas, values) {
  const lists = Object.values(values).map((value) => [value].flat());
  const names = Object.keys(values).map((name, at) => {
    const column = String.fromCharCode(67 + at);
    return [name, `$${column}$1${lists[at].length > 1 ? `:$${column}$${lists[at].length}` : ''}`];
  });
  const rows = Array.from({ length: Math.max(formulas.length, 20) }, (_, at) => {
    const own = `A${at + 1}`;
    const told = `IF(ISERROR(${own}),"e",IF(ISTEXT(${own}),_xlfn.ENCODEURL("t"&${own}),IF(ISLOGICAL(${own}),"b","n")&TEXT(${own}+0,"0.00000000000000E+000")))`;
    const formula = formulas[at]?.replace(
      /\b(IFS|SWITCH|CONCAT|DAYS|STDEV\.[SP]|UNICHAR)\(/g,
      '_xlfn.$&',
    );
    return [formula ?? '0', told, ...lists.map((list) => literal(list[at] ?? null))];
  });
  const saved = parseXml(resave('cases.xlsx', workbook(rows, names), 'fods').toString());
  return descendants(saved, 'table:table-row')
    .slice(0, formulas.length)
    .map((row) => {
      const told = descendants(row, 'table:table-cell')[1].attributes['office:string-value'];
      const [kind, text] = [told[0], told.slice(1)];
      if (kind === 't') return decodeURIComponent(text);
      if (kind === 'b') return Number(text) === 1;
      return kind === 'n' ? Number(text) : { error: true };
    });
}
