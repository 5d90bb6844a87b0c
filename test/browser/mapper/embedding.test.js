/* global editor, other */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, fields, operator, row } from './editor.js';

describeInBrowsers('The mapper in a page', (browser) => {
  const page = driveEditor(browser);

  it('leaves a second editor alone, and gives shortcuts to the one in focus', async () => {
    await page.open({
      size: [700, 420],
      body: '<div id="other" style="width:700px;height:420px"></div>',
    });
    await browser.run(
      () => void (window.other = SvgWire.mapper('#other', { mapping: editor.mapping.toJSON() })),
    );
    const counts = () =>
      browser.run(() => [editor, other].map(({ mapping }) => mapping.connectors.length));
    for (const host of ['#host', '#other']) {
      await browser.drag(`${host} ${anchor('source', 'id')}`, `${host} ${anchor('target', 'ref')}`);
    }
    await browser.press('Control', 'z');
    expect(await counts()).to.deep.equal([1, 0]);
    await browser.click([1000, 100]);
    await browser.press('Control', 'z');
    expect(await counts()).to.deep.equal([1, 0]);
    const ids = await browser.run(() => [...document.querySelectorAll('[id]')].map(({ id }) => id));
    expect(new Set(ids).size).to.equal(ids.length);
  });

  it('changes nothing when read-only', async () => {
    await page.open({ readOnly: true, formulas: { name: 'id & "!"' }, boxes: ['name'] });
    const before = await page.saved();
    await browser.drag(anchor('source', 'id'), anchor('target', 'ref'));
    await browser.drag(`${operator('concat1')} .sw-title`, [600, 400]);
    await browser.press('Delete');
    await browser.click(`${operator('concat1')} input`);
    await browser.type('x');
    await browser.click(row('target', 'name'));
    await browser.press('Delete');
    await browser.click(`${container('source')} .sw-title`, 'right');
    expect(await page.texts('[role=menuitem]')).to.deep.equal([
      'Load preview data…',
      'Expand all',
      'Collapse all',
    ]);
    expect(await page.saved()).to.deep.equal(before);
    await page.shows('.sw-preview', 'A-1!');
  });

  it('lets only the wiring change when the schemas are fixed', async () => {
    await page.open({ fixedSchemas: true, size: [700, 420] });
    await browser.drag(anchor('source', 'id'), anchor('target', 'ref'));
    await browser.click(row('source', 'id'), 'right');
    expect(await page.texts('[role=menuitem]')).to.deep.equal([
      'Connect',
      'Disconnect',
      'Select connector to ref',
      'Note…',
    ]);
  });

  it('fixes only the schemas that are named', async () => {
    await page.open({ fixedSchemas: ['target'] });
    await browser.click(row('source', 'id'), 'right');
    expect(await page.texts('[role=menuitem]')).to.include('Rename…');
    await browser.click(row('target', 'ref'), 'right');
    expect(await page.texts('[role=menuitem]')).not.to.include('Rename…');
  });

  it('draws what a program changes, in a host that was hidden and has no height', async () => {
    await page.open({ body: '<style>#host{display:none;height:auto!important}</style>' });
    await browser.run(() => {
      editor.mapping.connect(['id'], ['ref']);
      document.querySelector('#host').style.display = 'block';
    });
    await browser.until(() => document.querySelector('.sw-board').clientHeight > 300);
    await browser.frame();
    await browser.drag(anchor('source', 'customer', 'last'), anchor('target', 'name'));
    expect([await page.count('.sw-connector'), await page.changes()]).to.deep.equal([2, 2]);
  });

  it('does not submit a form around it, nor trap the page’s scrolling', async () => {
    await page.open({
      body: '<form id="form" onsubmit="window.sent = true; return false"><button>Go</button></form><div style="height:2000px"></div>',
    });
    await browser.run(() =>
      document.querySelector('#form').prepend(document.querySelector('#host')),
    );
    await browser.click(`${container('source')} .sw-search`);
    await browser.press('Enter');
    await browser.click('.sw-palette input');
    await browser.press('Enter');
    expect(await browser.run(() => !!window.sent)).to.equal(false);
    await browser.until(() => (editor.fit(), true));
    for (let turn = 0; turn < 4; turn++) await browser.wheel([700, 480], 300);
    await browser.until(() => scrollY > 0);
  });

  it('works under a policy that allows neither markup nor styles from text', async () => {
    const policy = "require-trusted-types-for 'script'; style-src 'self'";
    const sheet = browser.server.put('/size.css', '#host { width: 1200px; height: 760px }');
    await browser.open('<div id="host"></div>', {
      head: `<link rel="stylesheet" href="${sheet}">`,
      headers: { 'content-security-policy': policy },
    });
    await browser.run(() => {
      const schema = SvgWire.readSchema('{"a": "x"}');
      const mapping = new SvgWire.Mapping({ source: schema, target: schema });
      window.editor = SvgWire.mapper('#host', { mapping, sample: '{"a": "safe"}' });
    });
    await browser.frame();
    await browser.drag(anchor('source', 'a'), anchor('target', 'a'));
    await page.menu(row('target', 'a'), 'Rename');
    await browser.type('b');
    await browser.press('Enter');
    await page.shows('.sw-preview', '"b": "safe"');
    expect((await browser.box(row('target', 'b'))).height).to.equal(24);
  });

  it('asks its questions in a browser that has no modal dialogs', async () => {
    await page.open();
    await browser.run(() => delete HTMLDialogElement.prototype.showModal);
    await page.menu(row('target', 'ref'), 'Rename');
    await browser.type('key');
    await page.press('OK');
    expect([await page.count('dialog'), await page.count(row('target', 'key'))]).to.deep.equal([
      0, 1,
    ]);
  });

  it('draws only what is in view of 5,000 connectors and 300 operators', async () => {
    await page.open({ source: fields('a', 5000), target: fields('b', 5000) });
    await browser.run(() => {
      const saved = editor.mapping.toJSON();
      for (let at = 0; at < 5000; at++) {
        saved.connectors.push({
          from: { operator: 'source', path: [`a${at}`] },
          to: { operator: 'target', path: [`b${at}`] },
        });
        if (at < 300)
          saved.operators.push({ id: `upper${at}`, type: 'upper', x: 400, y: at * 100 });
      }
      editor.remove();
      window.editor = SvgWire.mapper('#host', { mapping: saved });
    });
    for (const selector of ['.sw-row', '.sw-connector', '.sw-operator']) {
      expect(await page.count(selector), selector).to.be.within(3, 50);
    }
    await browser.click(row('source', 'a1'));
    await browser.move([1, 1]);
    await browser.press('End');
    expect(await page.names('source')).to.include('a4999');
    expect(await page.count('.sw-connector.sw-lit')).to.equal(1);
    for (let presses = 0; presses < 12; presses++) await browser.press('Control', 'ArrowRight');
    expect((await browser.box(operator('upper11'))).y).to.be.within(0, 600);
  });
});
