import { expect } from 'chai';
import { picture } from './pictures.js';

export const HOST = '<div id="host" style="width: 800px"></div>';

/**
 * Opens a page and mounts a diagram as `window.d`, with its warnings and errors in `window.heard`.
 * `options` may be a function, which then runs in the page.
 */
export async function mount(browser, svgContent, options = {}, { body = HOST, ...page } = {}) {
  await browser.open(body, page);
  const given = typeof options === 'function' ? `(${options})()` : JSON.stringify(options);
  browser.server.put('/options.js', `window.options = ${given};`);
  await browser.run(async (content) => {
    const script = Object.assign(document.createElement('script'), { src: '/options.js' });
    await new Promise((done) => document.head.appendChild(script).addEventListener('load', done));
    window.heard = [];
    window.d = SvgWire.diagram('#host', { svgContent: content ?? undefined, ...window.options });
    window.d.on('warning error', ({ code, message }) => window.heard.push({ code, message }));
    await window.d.ready.catch(() => undefined);
  }, svgContent);
}

export const values = (browser) => browser.run(() => window.d.values());
export const outputs = (browser) => browser.run(() => window.d.outputs());
export const codes = (browser) => browser.run(() => window.heard.map(({ code }) => code));
export const textOf = (browser, selector) =>
  browser.run((query) => document.querySelector(query)?.textContent ?? null, selector);
export const attributeOf = (browser, selector, name) =>
  browser.run((query, key) => document.querySelector(query).getAttribute(key), selector, name);

/** The colour that is really painted at a place. */
export async function colorAt(browser, ...places) {
  await browser.frame();
  const shot = picture(await browser.screenshot());
  const colors = [];
  for (const place of places) colors.push(shot.at(...(await browser.point(place))).join());
  return places.length === 1 ? colors[0] : colors;
}

/** The diagram's own PNG, as wide as the usual host. */
export async function pngOf(browser) {
  const bytes = await browser.run(async () => {
    const blob = await d.toPNG({ width: 800, background: 'white' });
    return [...new Uint8Array(await blob.arrayBuffer())];
  });
  return picture(Buffer.from(bytes));
}

export async function expectSameBox(browser, one, other) {
  const [a, b] = [
    await browser.box(one),
    typeof other === 'string' ? await browser.box(other) : other,
  ];
  for (const side of Object.keys(b)) expect(a[side], `${side} of ${one}`).to.be.closeTo(b[side], 1);
}

export async function fill(browser, selector, text) {
  await browser.click(selector);
  await browser.press('Control', 'a');
  await (text ? browser.type(text) : browser.press('Backspace'));
}

export async function axeViolations(browser) {
  return browser.run(async () => {
    const script = Object.assign(document.createElement('script'), {
      src: '/node_modules/axe-core/axe.min.js',
    });
    await new Promise((done) => document.head.appendChild(script).addEventListener('load', done));
    const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one'];
    const rules = Object.fromEntries(pageRules.map((rule) => [rule, { enabled: false }]));
    const { violations } = await window.axe.run(document, { rules });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
  });
}
