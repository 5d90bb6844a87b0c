// Recognises the files that people pick by mistake, and says what to do instead.

import { SvgWireError } from '../../base/errors';

/** By how the file starts. */
const binaryKinds = [
  { start: /^.PNG\r?\n/s, name: 'a PNG image' },
  { start: /^(\xff\xd8\xff|.{6}(JFIF|Exif))/s, name: 'a JPEG image' },
  { start: /^GIF8/, name: 'a GIF image' },
  { start: /^RIFF.{4}WEBP/s, name: 'a WebP image' },
  { start: /^%(PDF|!PS)/, name: 'a PDF, EPS or Illustrator file' },
  { start: /^PK[^\w\s]{2}/, name: 'a ZIP archive or a drawing tool’s own file' },
];

export function refuseBinaryFile(head: string): void {
  const kind = binaryKinds.find(({ start }) => start.test(head));
  if (!kind) return;
  throw notSvg(`This is ${kind.name}, not an SVG file. Export the drawing from its tool as SVG.`);
}

/** `start` is what follows the comments and declarations at the head of the file. */
export function refuseOtherText(start: string): void {
  if (!start) throw new SvgWireError('empty', 'The file is empty. Export the drawing again.');
  if (/^<!doctype\s+html/i.test(start)) refuseOtherRoot('html');
  if (start.startsWith('<')) return;
  throw notSvg(
    `This is not an SVG file: it starts with “${start.slice(0, 30).trim()}”. ` +
      'Export the drawing as SVG, and give an address as svgUrl.',
  );
}

export function refuseOtherRoot(name: string): void {
  if (/(^|:)svg$/.test(name)) return;
  if (/^(mxfile|mxGraphModel|diagram)$/.test(name)) {
    throw new SvgWireError(
      'drawio-source',
      'This is a .drawio source file, not an SVG export. In draw.io choose File > Export as > ' +
        'SVG, and tick “Include a copy of my diagram”.',
    );
  }
  if (/^(html|head|body|title|h1|meta|div|p)$/i.test(name)) {
    throw notSvg(
      'This is an HTML page, not an SVG file: perhaps an error or a sign-in page. ' +
        'Check that the address leads to the file itself.',
    );
  }
  throw notSvg(
    `This is not an SVG file: its root element is <${name}>. Export the drawing as SVG.`,
  );
}

const notSvg = (message: string): SvgWireError => new SvgWireError('not-svg', message);
