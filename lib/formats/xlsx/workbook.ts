import { hasMoreThan, limits, tooLarge } from '../limits';
import { emptyFile, isPacked } from '../text';
import { Archive } from './archive';
import { isOn, itemsOf, localName, startsOf } from './elements';
import { damaged } from './errors';
import { readFormats } from './number-formats';
import {
  binaryWorkbook,
  compoundFile,
  notWorkbook,
  otherArchive,
  otherDocument,
} from './other-files';
import type { CellContext } from './read-cell';
import { stringOf, unescaped } from './strings';

export interface Sheet {
  name: string;
  /** Its file in the archive. */
  part: string;
  isHidden: boolean;
}

export interface Workbook extends CellContext {
  archive: Archive;
  /** Those that hold cells. A chart on a tab of its own is not among them. */
  sheets: Sheet[];
}

/** A part's reference to another. */
interface Link {
  kind: string;
  part: string;
}

/** The most sheets, links or styles of one part. A spreadsheet allows far fewer. */
const MOST_ITEMS = 500_000;

/** Opens a workbook, with all that its sheets share. No sheet is unpacked yet. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  if (!bytes.length) throw emptyFile();
  if (bytes.length > limits.file) throw tooLarge('The size of the file', limits.file, 'Split it.');
  if (!isPacked(bytes)) throw notWorkbook();
  if (bytes[0] !== 'P'.charCodeAt(0)) throw compoundFile(bytes);
  const archive = new Archive(bytes);
  const main = mainPart(archive);
  const xml = listPart(archive, main);
  if (!startsOf('workbook').test(xml)) throw otherDocument();

  const links = linksOf(archive, main);
  const [settings] = itemsOf(xml, 'workbook', 'workbookPr');
  const [calculation] = itemsOf(xml, 'workbook', 'calcPr');
  const styles = partOfKind(links, 'styles');
  const strings = partOfKind(links, 'sharedStrings');
  return {
    archive,
    sheets: sheetsOf(xml, links),
    system: isOn(settings?.attributes.date1904) ? 1904 : 1900,
    isStale: isOn(calculation?.attributes.fullCalcOnLoad),
    formats: styles ? readFormats(listPart(archive, styles)) : [],
    // Some writers link to shared texts that they leave out for want of any.
    strings: strings && archive.has(strings) ? sharedStrings(archive.text(strings)) : [],
  };
}

function listPart(archive: Archive, part: string): string {
  const xml = archive.text(part);
  if (!hasMoreThan(MOST_ITEMS, startsOf('(?:sheet|Relationship|xf|numFmt)'), xml)) return xml;
  const wayOut = 'Copy the table into a new workbook.';
  throw tooLarge('The number of sheets or styles', MOST_ITEMS, wayOut);
}

function mainPart(archive: Archive): string {
  const main = partOfKind(linksOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (main.endsWith('.bin') || archive.has('xl/workbook.bin')) throw binaryWorkbook();
  if (archive.has(main) || archive.has('[Content_Types].xml')) return main;
  throw otherArchive((name) => archive.has(name));
}

const partOfKind = (links: Map<string, Link>, kind: string): string | undefined =>
  [...links.values()].find((link) => link.kind === kind)?.part;

/** The links of a part by their ids. Those of the archive itself go by the empty name. */
function linksOf(archive: Archive, part: string): Map<string, Link> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const name = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links = new Map<string, Link>();
  if (!archive.has(name)) return links;
  for (const { attributes } of itemsOf(listPart(archive, name), 'Relationships', 'Relationship')) {
    const { Id: id = '', Type: type = '', Target: target = '' } = attributes;
    const kind = type.slice(type.lastIndexOf('/') + 1);
    links.set(id, { kind, part: resolve(folder, target) });
  }
  return links;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function sheetsOf(xml: string, links: Map<string, Link>): Sheet[] {
  return [...itemsOf(xml, 'sheets', 'sheet')].flatMap(({ attributes }) => {
    const { name = '', state = 'visible' } = attributes;
    const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
    // The tab of an old macro has no part.
    if (id === '') return [];
    const link = links.get(id ?? '');
    if (!link) throw damaged('one of its sheets has no part');
    if (link.kind !== 'worksheet') return [];
    return { name: unescaped(name), part: link.part, isHidden: state !== 'visible' };
  });
}

function sharedStrings(xml: string): string[] {
  if (hasMoreThan(limits.cells, startsOf('si'), xml)) {
    throw tooLarge('The number of texts in the workbook', limits.cells, 'Split it.');
  }
  return Array.from(itemsOf(xml, 'sst', 'si'), (item) => stringOf(item).trim());
}
