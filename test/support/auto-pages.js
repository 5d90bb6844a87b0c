/* global diagram, editor */
// The pages whose size has a budget. Each is opened through dist/auto, and used until it has shown
// a result, so that all it needs has been fetched.

import { readFileSync } from 'node:fs';
import { gzipped } from './size.js';

/** Opens a page that has only the first file of dist/auto, and forgets earlier requests. */
export async function openAuto(browser, body = '<div id="host"></div>') {
  browser.server.requests.length = 0;
  const head = '<script type="module" src="/dist/auto/svgwire.js"></script>';
  await browser.open(body, { head, bundle: false });
}

/** The scripts and stylesheets that the server was asked for since `openAuto`, but for the test's own. */
export function fetchedFiles({ server }) {
  const isCode = (path) => /\.(m?js|css)$/.test(path) && path !== '/record-errors.js';
  return server.requests.filter(isCode);
}

export function fetchedKilobytes(browser) {
  const sizes = fetchedFiles(browser).map((path) => gzipped(readFileSync(`.${path}`)));
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

/** A drawing with a box for each id, from the top down. */
export function boxes(...ids) {
  const box = (id, at) => `<rect id="${id}" x="20" y="${20 + 50 * at}" width="200" height="30"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 300">${ids.map(box).join('')}</svg>`;
}

/** Shows `diagram` in `#host`. */
export const showDiagram = (browser, options) =>
  browser.run((options) => (window.diagram = SvgWire.diagram('#host', options)).ready, options);

export const shows = (browser, selector, text) =>
  browser.until(
    (query, text) =>
      [...document.querySelectorAll(query)].some((each) =>
        (each.value ?? each.textContent).includes(text),
      ),
    selector,
    text,
  );

async function typeInto(browser, name, text) {
  await browser.click(`[data-field-name=${name}] input`);
  await browser.type(text);
}

export async function usePlainForm(browser) {
  await openAuto(browser, '<form><div id="host"></div></form>');
  await showDiagram(browser, {
    svgUrl: browser.server.put('/form.svg', boxes('input-town', 'input-count', 'input-size')),
    fields: {
      town: { required: true },
      count: { control: 'number' },
      size: { options: 'S, M, L' },
    },
  });
  await typeInto(browser, 'town', 'Ely');
  await typeInto(browser, 'count', '12');
  await browser.press('Tab');
  await browser.type('M');
  await browser.until(() => {
    const sent = new URLSearchParams(new FormData(document.querySelector('form')));
    return ['town=Ely', 'count=12', 'size=M'].every((each) => `${sent}`.includes(each));
  });
}

export async function useCalculator(browser) {
  await openAuto(browser);
  await showDiagram(browser, {
    svgUrl: browser.server.put(
      '/calculator.svg',
      boxes('input-price', 'input-count', 'output-total'),
    ),
    fields: {
      price: { control: 'number' },
      count: { control: 'number' },
      total: {
        formula: 'ROUND(price * count * IF(count > 10, 0.9, 1), 2) + 5',
        format: '#,##0.00',
      },
    },
  });
  await typeInto(browser, 'price', '99.5');
  await typeInto(browser, 'count', '20');
  await browser.until(() => diagram.outputs().total === 1796);
  await shows(browser, '[data-field-name=total] *', '1,796.00');
}

/** Maps a JSON order, a CSV table and an XML note to XML, and drags one more connector. */
export async function useMapper(browser) {
  await openAuto(browser, '<div id="host" style="width: 1200px; height: 760px"></div>');
  await browser.run(async () => {
    await SvgWire.load('mapper');
    const samples = {
      order: '{"id": "a-1", "lines": [{"sku": "pen", "qty": 2}, {"sku": "ink", "qty": 5}]}',
      rates: 'code,rate\nEUR,1.5\nUSD,2\n',
      note: '<Note><Text>Ring twice</Text></Note>',
    };
    const schemas = Object.entries(samples).map(([name, text]) => [name, SvgWire.readSchema(text)]);
    const mapping = new SvgWire.Mapping({
      sources: Object.fromEntries(schemas),
      target: SvgWire.readSchema(
        '<Bill><Ref>x</Ref><Rate>1.5</Rate><Note>x</Note><Id>x</Id><Units>1</Units><Sku>x</Sku><Sku>y</Sku></Bill>',
      ),
    });
    mapping.connect(['lines', 'sku'], ['Bill', 'Sku']);
    mapping.setFormula(['Bill', 'Ref'], 'UPPER(id)');
    mapping.setFormula(['Bill', 'Rate'], 'MAX(rates!rate)');
    mapping.setFormula(['Bill', 'Note'], 'note!Note.Text');
    window.editor = SvgWire.mapper('#host', { mapping, samples });
    await editor.ready;
  });
  const anchor = (side, ...path) =>
    `.sw-anchor[data-side=${side}][data-path='${JSON.stringify(path)}']`;
  await browser.drag(anchor('source', 'id'), anchor('target', 'Bill', 'Id'));
  for (const text of ['>A-1<', '>2</Rate>', '>Ring twice<', '>ink<', '>a-1</Id>']) {
    await shows(browser, '.sw-preview', text);
  }
}

/** The same, and then types a formula, which fetches the completion and the operators' help. */
export async function useMapperFormulas(browser) {
  await useMapper(browser);
  await browser.click('.sw-container[data-id=target] .sw-row[title^=Units]');
  await browser.type('=');
  await browser.until(() => document.querySelector('.sw-formula input').role === 'combobox');
  await browser.type('SUM(lines.qty) + 1');
  await browser.press('Enter');
  await shows(browser, '.sw-preview', '>8</Units>');
}
