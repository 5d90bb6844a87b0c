/* global editor, auto */
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { Mapping, readSchema } from '../../../lib/entries/engine.js';
import { describeInBrowsers } from '../../support/browser/index.js';
import { container, driveEditor, row } from './editor.js';

// The mapper as dist/auto has it, with a switch that makes the fetch of any part fail.
const entry = `
  import { Part } from './lib/base/on-demand';
  export { mapper } from './lib/views/mapper/mapper';
  export const network = { isDown: false, asked: [] };
  const { fetch } = Part.prototype;
  Part.prototype.fetch = function () {
    const importer = (this.realImporter ??= this.importer);
    this.importer = () => {
      network.asked.push(this.name);
      return network.isDown ? Promise.reject(new Error('offline')) : importer();
    };
    return fetch.call(this);
  };`;

const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="Ref" type="xs:token"/></xs:schema>`;
const sample = '{"id": "A-1"}';

function savedTo(target, path) {
  const mapping = new Mapping({ source: readSchema(sample), target: readSchema(target) });
  mapping.source.set({ name: 'order' });
  mapping.connect(['id'], path);
  return mapping.toJSON();
}

describeInBrowsers('The mapper, where code is fetched on demand,', (browser) => {
  const page = driveEditor(browser);
  let head;
  before(() => {
    const [{ text }] = buildSync({
      stdin: { contents: entry, resolveDir: '.' },
      resolveExtensions: ['.auto.ts', '.ts', '.js'],
      loader: { '.css': 'text' },
      bundle: true,
      write: false,
      globalName: 'auto',
    }).outputFiles;
    head = `<script src="${browser.server.put('/auto.js', text)}"></script>`;
  });

  async function open(options, { isDown = false } = {}) {
    await browser.open('<div id="host" style="width: 1200px; height: 760px"></div>', {
      head,
      bundle: false,
    });
    await browser.move([1250, 20]);
    await browser.run(
      (options, isDown) => {
        auto.network.isDown = isDown;
        window.editor = auto.mapper('#host', options);
        window.changes = 0;
        editor.on('change', () => window.changes++);
      },
      options,
      isDown,
    );
  }
  const reconnect = () => browser.run(() => void (auto.network.isDown = false));
  const title = `${container('source')} .sw-title`;

  it('fetches nothing to map JSON to XML', async () => {
    await open({ mapping: savedTo('<Ref>x</Ref>', ['Ref']), sample });
    await page.shows('.sw-preview', '<Ref>A-1</Ref>');
    expect(await browser.run(() => auto.network.asked)).to.deep.equal([]);
  });

  it('fetches what it takes to learn from an example', async () => {
    await open({});
    await page.press('From an example');
    await page.shows('.sw-example');
    for (const [side, text] of [
      ['input', '{"day": "2026-12-25"}'],
      ['output', '{"on": "25 Dec 2026"}'],
    ]) {
      await browser.click(`[data-slot="${side}"] textarea`);
      await browser.type(text);
    }
    await page.press('Learn');
    await page.shows('.sw-finding', 'FORMATDATE(day, "DD MMM YYYY")');
  });

  it('starts with a mapping that has to wait, as no change and no step', async () => {
    const mapping = savedTo(xsd, ['Ref']);
    await open({ mapping, samples: { order: sample } });
    await browser.run(() => editor.ready);
    expect(await page.saved()).to.deep.equal(JSON.parse(JSON.stringify(mapping)));
    await page.shows('.sw-preview', '<Ref>A-1</Ref>');
    expect([await page.changes(), await browser.run(() => editor.mapping.canUndo)]).to.deep.equal([
      0,
      false,
    ]);
  });

  it('tells of a mapping whose code does not come, and opens it when tried again', async () => {
    await open({ mapping: savedTo(xsd, ['Ref']), sample }, { isDown: true });
    await page.shows('.sw-toast.sw-bad', 'could not be loaded: offline');
    expect(await browser.run(() => editor.ready.catch(({ code }) => code))).to.equal(
      'feature-failed',
    );
    await reconnect();
    await page.press('Try again');
    await page.shows('.sw-preview', '<Ref>A-1</Ref>');
  });

  it('lets a later mapping replace one that is still waiting', async () => {
    await open({});
    await browser.run(
      (first, second) => editor.load(first).load(second).ready,
      savedTo(xsd, ['Ref']),
      savedTo('{"plain": "x"}', ['plain']),
    );
    expect(await page.names('target')).to.deep.equal(['document', 'plain']);
  });

  it('tells of a file whose code does not come, and opens it the next time', async () => {
    await open({}, { isDown: true });
    const browse = () => page.press('Choose a file');
    const file = page.file('order.yaml', 'town: Ely\nsize: 3\n');
    await page.upload(null, browse, file);
    await page.shows('.sw-toast.sw-bad', '“mapper-files” could not be loaded');
    await reconnect();
    await page.upload(null, browse, file);
    await page.shows(row('source', 'town'), 'Ely');
  });

  it('fetches what the preview needs, and tries again after the next change', async () => {
    await open({ mapping: savedTo('ref: x\nother: y\n', ['ref']), sample }, { isDown: true });
    await page.shows('.sw-preview .sw-bad', 'could not be loaded');
    await reconnect();
    await browser.run(() => void editor.setSample('{"id": "B-2"}'));
    await page.shows('.sw-preview', 'ref: B-2');
  });

  it('tells of a menu whose code does not come, and opens it the next time', async () => {
    await open({}, { isDown: true });
    await page.press('File');
    await page.shows('.sw-toast.sw-bad', '“menu” could not be loaded');
    await reconnect();
    await page.press('File');
    await page.shows('[role=menuitem]', 'Save mapping');
  });

  it('fetches a dialog when it opens, and a format that is pasted into it', async () => {
    await open({});
    await page.menu(title, 'Paste schema');
    await page.shows('dialog');
    await browser.run((text) => void (document.querySelector('dialog textarea').value = text), xsd);
    await page.press('OK');
    await page.shows(row('source', 'Ref'));
    expect(await page.count('dialog')).to.equal(0);
  });

  it('takes a less common operator in a formula, and runs it', async () => {
    await open({ mapping: savedTo('{"ref": "x"}', ['ref']), sample });
    await browser.click(row('target', 'ref'));
    await browser.type('=');
    await browser.type('REPEAT(id, 2)');
    await browser.press('Enter');
    await page.shows('.sw-preview', '"ref": "A-1A-1"');
    expect(await page.changes()).to.equal(1);
  });

  it('adds a less common operator from the palette', async () => {
    await open({});
    await browser.run(() => document.querySelector('.sw-choice[data-type=payment]').click());
    await page.shows('.sw-operator.sw-selected', 'Payment');
  });

  it('fetches the help of the operators when the palette is used', async () => {
    await open({});
    await browser.move('.sw-choice[data-type=constant]');
    await browser.until(() => document.querySelector('.sw-help div')?.textContent);
    expect(await browser.run(() => auto.network.asked)).to.include('operator-help');
  });
});
