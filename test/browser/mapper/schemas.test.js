/* global editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { workbook } from '../../support/workbook.js';
import { container, driveEditor, row } from './editor.js';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const element = (name) => `<xs:element name="${name}" type="xs:string"/>`;
const holding = (name, content, attributes = '') =>
  `<xs:element name="${name}"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
const $schema = 'http://json-schema.org/draft-07/schema#';

const text = { type: 'string' };
const openApi = JSON.stringify({
  openapi: '3.0.0',
  components: {
    schemas: { Id: text, Pet: { type: 'object', properties: { name: text, tag: text } } },
  },
});
const mixed = xsd(
  holding(
    'p',
    `<xs:choice minOccurs="0" maxOccurs="unbounded">${element('b')}${element('i')}</xs:choice>`,
    'mixed="true"',
  ),
);

describeInBrowsers('The mapper’s view of a schema', (browser) => {
  const page = driveEditor(browser);
  const load = (name, content) =>
    page.upload(`${container('source')} .sw-title`, 'Load schema', page.file(name, content));

  it('suggests the root with the most fields, and shows the name of the one chosen', async () => {
    await page.open({ source: null });
    await load('api.json', openApi);
    await page.shows('dialog', 'Choose the root');
    expect(await page.count('.sw-toast')).to.equal(0);
    await browser.press('Enter');
    expect(await page.names('source')).to.deep.equal(['Pet', 'name', 'tag']);
    await browser.run(() => void editor.load(JSON.stringify(editor.mapping)));
    expect(await page.names('source')).to.include('Pet');
  });

  it('says in plain words that no root was chosen, and offers the choice again', async () => {
    await page.open({ source: null });
    await load('api.json', openApi);
    await page.shows('dialog', 'Choose the root');
    await browser.press('Escape');
    await page.shows('.sw-toast', 'No root was chosen');
    await page.press('Choose the root');
    await page.shows('dialog', 'Pet');
  });

  it('points to its own dialog for another sheet, and only once the chooser has closed', async () => {
    await page.open({ source: null });
    await load('in.xlsx', workbook({ March: [['a'], [1]], April: [['b'], [2]] }));
    await page.shows('dialog', 'Choose the sheet');
    expect(await page.count('.sw-toast')).to.equal(0);
    await page.press('Cancel');
    await page.shows('.sw-toast', 'Use “Sheet and header…” to read another: "April".');
  });

  it('points to its own dialog for a date that can be read in two ways', async () => {
    await page.open({ source: 'due\n2026-03-04\n', sample: 'due\n03/04/2026\n' });
    await page.shows('.sw-preview .sw-bad', 'se “Reading and writing…”');
    expect((await page.texts('.sw-preview')).join()).not.to.include('`');
  });

  it('keeps a view of the same fields closed until it is asked for', async () => {
    await page.open({ source: mixed });
    const names = await page.names('source');
    expect(names).to.include('#content');
    expect(names.filter((name) => name === 'b')).to.have.length(1);
  });

  it('shows the values of a field that few items of mixed content have', async () => {
    const sample = '<p>1<b>2</b>3<b>4</b>5<b>6</b>7<i>late</i></p>';
    await page.open({ source: mixed, sample });
    await browser.click(`${row('source', '#content')} .sw-twisty`);
    const values = await page.texts(`${row('source', 'i')}[aria-level="3"] .sw-value`);
    expect(values).to.deep.equal(['late']);
  });

  it('marks a union, and keeps it closed at first', async () => {
    const address = { type: 'object', properties: { town: text } };
    const properties = {
      id: { oneOf: [text, { type: 'number' }] },
      to: { oneOf: [text, address] },
      pay: { oneOf: [{ properties: { card: text } }, { properties: { iban: text } }] },
      home: { anyOf: [address, { type: 'null' }] },
    };
    await page.open({ target: { $schema, type: 'object', properties } });
    expect(await page.names('target')).to.deep.equal([
      'document',
      'id',
      'to',
      'pay',
      'home',
      'town',
    ]);
    const marked = '[data-mark="a|b"][aria-description="one of several types"] .sw-name';
    expect(await page.texts(marked)).to.deep.equal(['id', 'to', 'pay']);
  });

  it('marks the elements of a choice as alternatives, and not as required', async () => {
    const choice = `<xs:choice>${element('card')}${element('cash')}</xs:choice>`;
    await page.open({ target: xsd(holding('Pay', choice)) });
    expect(await page.texts('.sw-alternative:not(.sw-required) .sw-name')).to.deep.equal([
      'card',
      'cash',
    ]);
  });

  it('counts a required element as a problem from the start', async () => {
    const target = xsd(
      holding('Doc', `<xs:sequence>${element('header')}${element('body')}</xs:sequence>`),
    );
    for (const formulas of [{}, { 'Doc.body': 'id' }]) {
      await page.open({ target, formulas });
      expect((await page.texts('.sw-problem')).join()).to.include('is required');
    }
  });
});
