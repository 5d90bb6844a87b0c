import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { describeInBrowsers } from '../../support/browser/index.js';
import { box, drawio, svg } from '../../support/drawings.js';

const ENTRY = `
  export { loadDrawing } from './lib/drawing/load';
  export { safeHtml } from './lib/drawing/isolate/html';
  export { parseSVG } from './lib/drawing/read/parse-svg';
  export { drawingParts } from './lib/drawing/parts';`;

/** The folder's code in chunks, with each `x.auto.ts` in the place of `x.ts`. */
function buildInChunks() {
  return buildSync({
    stdin: { contents: ENTRY, resolveDir: '.' },
    resolveExtensions: ['.auto.ts', '.ts', '.mjs', '.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/chunks',
    write: false,
  }).outputFiles;
}

const FIELD = box('input-a', 0, 'onclick="alert(1)"') + '<script>alert(2)</script>';
const GRADIENT = '<linearGradient id="g"/><rect fill="url(#g)" style="stroke:url(#g)"/>';
const CELLS = [[{ id: 'c', x: 1, y: 2, properties: { 'data-id': 'input-a' } }]];
const LATE_CSS = `<rect fill="url(#g)"/><rect style="fill:url('#g')"/><linearGradient id="g"/>`;

const cases = [
  ['a plain drawing', svg(FIELD), []],
  [
    'gradients, a DOCTYPE and an empty style',
    `<!DOCTYPE svg>${svg(`<style/>${GRADIENT}${FIELD}`)}`,
    [],
  ],
  ['a stylesheet', svg(`<style>rect { fill: red }</style>${FIELD}`), ['drawing-css']],
  ['a quoted address in a style', svg(LATE_CSS + FIELD), ['drawing-css']],
  ['a draw.io export', drawio(CELLS), ['drawio']],
  ['a compressed draw.io model', drawio(CELLS, { packed: true }), ['drawio', 'unpack']],
  ['an .svgz file', gzipSync(svg(FIELD)), ['unpack']],
  ['an entity', svg(`<text>&nbsp;</text>${FIELD}`), ['svg-repairs']],
  ['no namespace', `<svg>${FIELD}</svg>`, ['svg-repairs']],
  ['a use of an .svgz file', svg(`<use href="/linked.svgz#a"/>${FIELD}`), ['unpack']],
  [
    'a regex as text',
    svg(FIELD),
    ['regex'],
    { patterns: [{ regex: '^input-(.)', type: 'input' }] },
  ],
];

describeInBrowsers('A drawing’s parts, where they are fetched on demand', (browser) => {
  before(() => {
    for (const { path, text } of buildInChunks()) browser.server.put(path, text);
    browser.server.put('/linked.svgz', gzipSync(svg('<circle id="a" r="5"/>')));
  });
  beforeEach(async () => {
    const head = '<script type="module">window.lib = await import("/chunks/stdin.js")</script>';
    await browser.open('', { head, bundle: false });
    await browser.until(() => Boolean(window.lib));
  });

  for (const [title, file, parts, options = {}] of cases) {
    it(`are ${parts.join(' and ') || 'not needed'} for ${title}`, async () => {
      const { html, ...result } = await browser.run(
        async (url, given) => {
          const { loadDrawing, drawingParts } = window.lib;
          const { root, matches, problems } = await loadDrawing({ url }, given, document.body);
          return {
            parts: drawingParts.filter(({ content }) => content).map(({ name }) => name),
            fields: matches.map(({ mapping }) => mapping.name),
            problems: problems.map(({ message }) => message),
            html: root.outerHTML,
          };
        },
        browser.server.put('/drawing.svg', file),
        options,
      );
      expect(result).to.deep.equal({ parts, fields: ['a'], problems: [] });
      expect(html).not.to.match(/alert|light dark|url\(\W?#g/);
      const ids = [...html.matchAll(/url\(#(\w+)\)/g)].map(([, id]) => id);
      for (const id of ids) expect(html).to.include(`id="${id}"`);
    });
  }

  it('are awaited by HTML in a field, which shows nothing unchecked meanwhile', async () => {
    const [before, after] = await browser.run(async (content) => {
      const { loadDrawing, safeHtml, drawingParts } = window.lib;
      const { scope } = await loadDrawing({ content }, {}, document.body);
      const shown = safeHtml('<b style="font-size:2rem">Hot</b>', scope);
      const early = shown.innerHTML;
      await drawingParts.find(({ name }) => name === 'drawing-css').fetch();
      await new Promise((done) => setTimeout(done));
      return [early, shown.innerHTML];
    }, svg(FIELD));
    expect([before, after]).to.deep.equal(['', '<b style="font-size:32px;">Hot</b>']);
  });

  it('are named by parseSVG, which cannot wait for them', async () => {
    const message = await browser.run((content) => {
      try {
        return window.lib.parseSVG(content);
      } catch (error) {
        return error.message;
      }
    }, drawio(CELLS));
    expect(message).to.include("await SvgWire.load('drawio')");
  });
});
