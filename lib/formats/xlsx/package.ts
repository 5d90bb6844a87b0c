// The parts that surround a written sheet.

import { zipSync } from 'fflate';
import { escaped } from './strings';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const LINKS = `${OPEN_XML}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A whole part, whose root is in the namespace of spreadsheets unless another is given. */
function part(root: string, content: string, namespace = 'spreadsheetml/2006/main'): Uint8Array {
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const xml = `${declaration}<${root} xmlns="${OPEN_XML}/${namespace}">${content}</${root}>`;
  return new TextEncoder().encode(xml);
}

function linksPart(targets: Record<string, string>): Uint8Array {
  const links = Object.entries(targets).map(
    ([kind, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${LINKS}/${kind}" Target="${target}"/>`,
  );
  return part('Relationships', links.join(''), 'package/2006/relationships');
}

/** A tab's name has at most 31 characters, and none that a reference uses. */
function tabName(name = ''): string {
  const short = name.replace(/[[\]:*?/\\\p{Cc}]/gu, ' ').slice(0, 31);
  return short.replace(/^'+|'+$/g, '').trim() || 'Sheet1';
}

/** The content of the root of each part that the workbook links to, by the kind of the link. */
export type Contents = Record<'worksheet' | 'styles' | 'sharedStrings', string>;

/** A workbook of one sheet. The same contents always give the same bytes. */
export function packWorkbook(name: string | undefined, contents: Contents): Uint8Array {
  const targets = {
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
    sharedStrings: 'sharedStrings.xml',
  };
  const overrides = Object.entries({ 'sheet.main': 'workbook.xml', ...targets }).map(
    ([kind, target]) => `<Override PartName="/xl/${target}" ContentType="${TYPE}.${kind}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>';
  const sheet = `<sheet xmlns:r="${LINKS}" name="${escaped(tabName(name))}" sheetId="1" r:id="rId1"/>`;
  const parts = {
    '[Content_Types].xml': part(
      'Types',
      defaults + overrides.join(''),
      'package/2006/content-types',
    ),
    '_rels/.rels': linksPart({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': part(
      'workbook',
      `<bookViews><workbookView/></bookViews><sheets>${sheet}</sheets>`,
    ),
    'xl/_rels/workbook.xml.rels': linksPart(targets),
    [`xl/${targets.worksheet}`]: part('worksheet', contents.worksheet),
    [`xl/${targets.styles}`]: part('styleSheet', contents.styles),
    [`xl/${targets.sharedStrings}`]: part('sst', contents.sharedStrings),
  };
  return zipSync(parts, { level: 4, mtime: new Date(2000, 0, 1) });
}
