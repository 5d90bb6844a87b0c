/* global editor */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

export const order = {
  id: 'A-1',
  customer: { first: 'Ada', last: 'Byron' },
  lines: [
    { sku: 'pen', qty: 2 },
    { sku: 'ink', qty: 5 },
  ],
};
const invoice = { ref: 'x', name: 'x', units: 1, items: [{ sku: 'x', qty: 1 }] };

/** An object with the fields `name0`, `name1` and so on. */
export const fields = (name, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [name + at, `v${at}`]));

export const anchor = (side, ...path) =>
  `.sw-anchor[data-side="${side}"][data-path='${JSON.stringify(path)}']`;
export const container = (id) => `.sw-container[data-id="${id}"]`;
export const row = (id, name) => `${container(id)} .sw-row[title^="${name}\\a "]`;
export const operator = (id) => `.sw-operator[data-id="${id}"]`;
export const port = (id, side, at = 0) =>
  `${operator(id)} [data-side="${side}"][data-port="${at}"]`;

/** The ways in which the mapper's tests drive a page. Call it inside a suite. */
export function driveEditor(browser) {
  let folder;
  after(() => folder && rmSync(folder, { recursive: true }));
  afterEach(async () => expect(await browser.run(() => window.pageErrors ?? [])).to.deep.equal([]));

  const page = {
    /**
     * Opens `editor` on the schemas of two samples. `formulas` are by dotted target path, and those
     * that `boxes` names are unfolded.
     */
    async open({
      source = order,
      target = invoice,
      formulas = {},
      boxes = [],
      size = [1200, 760],
      body = '',
      ...options
    } = {}) {
      await browser.open(
        `<main><h1 hidden>Test</h1><div id="host" style="width:${size[0]}px;height:${size[1]}px"></div>${body}</main>`,
      );
      await browser.run(
        (source, target, formulas, options) => {
          const textOf = (data) => (typeof data === 'string' ? data : JSON.stringify(data));
          const read = (data) => (data ? SvgWire.readSchema(textOf(data)) : undefined);
          const mapping = new SvgWire.Mapping({ source: read(source), target: read(target) });
          for (const [to, text] of Object.entries(formulas))
            mapping.setFormula(to.split('.'), text);
          const sample = source ? textOf(source) : undefined;
          window.editor = SvgWire.mapper('#host', {
            mapping: mapping.toJSON(),
            sample,
            ...options,
          });
          window.changes = 0;
          editor.on('change', () => window.changes++);
        },
        source,
        target,
        formulas,
        options,
      );
      await browser.until(() => document.querySelector('.sw-count').textContent);
      for (const path of boxes) await page.unfold(...path.split('.'));
      if (boxes.length > 0) await page.deselect();
    },

    /** The centre of a part of the chip beside a target's row. */
    async chip(path, part = '.sw-chip-text') {
      const [, y] = await browser.point(anchor('target', ...path));
      return browser.run(
        (part, level) => {
          const { x, width } = [...document.querySelectorAll(part)]
            .map((each) => each.getBoundingClientRect())
            .find(({ top, bottom }) => top < level && level < bottom);
          return [x + width / 2, level];
        },
        part,
        y,
      );
    },
    async unfold(...path) {
      const before = await page.count('.sw-operator');
      await browser.click(await page.chip(path, '.sw-fold'));
      await browser.until(
        (count) => document.querySelectorAll('.sw-operator').length > count,
        before,
      );
    },
    /** Clicks the bare corner of the canvas. */
    async deselect() {
      const { x, y } = await browser.box('.sw-board');
      await browser.click([x + 3, y + 3]);
    },
    /** Waits until the matches have just these texts. */
    showsOnly: (selector, texts) =>
      browser.until(
        (query, wanted) =>
          JSON.stringify([...document.querySelectorAll(query)].map((each) => each.textContent)) ===
          wanted,
        selector,
        JSON.stringify(texts),
      ),

    formula: (...path) => browser.run((path) => editor.mapping.formulaOf(path), path),
    saved: () => browser.run(() => editor.mapping.toJSON()),
    changes: () => browser.run(() => window.changes),
    count: (selector) => browser.run((query) => document.querySelectorAll(query).length, selector),
    texts: (selector) =>
      browser.run(
        (query) => [...document.querySelectorAll(query)].map((each) => each.textContent),
        selector,
      ),
    names: (id) => page.texts(`${container(id)} .sw-name`),
    shows: (selector, text = '') =>
      browser.until(
        (query, text) =>
          [...document.querySelectorAll(query)].some((each) => each.textContent.includes(text)),
        selector,
        text,
      ),

    /** The centre of the first match whose text starts so. */
    async find(selector, text) {
      await page.shows(selector, text);
      return browser.run(
        (query, text) => {
          const found = [...document.querySelectorAll(query)].find((each) =>
            each.textContent.startsWith(text),
          );
          const { x, y, width, height } = found.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        },
        selector,
        text,
      );
    },
    press: async (label) => browser.click(await page.find('.sw-button', label)),
    choose: async (label) => browser.click(await page.find('[role=menuitem]', label)),
    async menu(place, label) {
      await browser.click(place, 'right');
      await page.choose(label);
    },

    /** The corners, in the window, of the connector into a target's path. */
    line: (...path) =>
      browser.run((path) => {
        const [connector] = editor.mapping.connectors.findFromTarget({ operator: 'target', path });
        const { x1, y1, x2, y2 } = connector.attributes;
        const line = [...document.querySelectorAll('polyline.sw-connector')].find((each) => {
          const points = each.getAttribute('points');
          return points.startsWith(`${x1},${y1} `) && points.endsWith(` ${x2},${y2}`);
        });
        return [...line.points].map((point) => {
          const { x, y } = point.matrixTransform(line.getScreenCTM());
          return [Math.round(x), Math.round(y)];
        });
      }, path),
    async middle(...path) {
      const [, [x1, y1], [x2, y2]] = await page.line(...path);
      return [(x1 + x2) / 2, (y1 + y2) / 2];
    },

    file(name, content) {
      folder ??= mkdtempSync(join(tmpdir(), 'svgwire-mapper-'));
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },

    /** Chooses files through a menu entry. No driver can work the system's own dialog. */
    async upload(place, label, ...paths) {
      await browser.run(() => {
        const hold = (event) => {
          if (event.target.type !== 'file') return;
          event.preventDefault();
          document.querySelector('#asked')?.removeAttribute('id');
          event.target.id = 'asked';
          removeEventListener('click', hold, true);
        };
        addEventListener('click', hold, true);
      });
      await (place ? page.menu(place, label) : label());
      await browser.upload('#asked', ...paths);
    },

    /** The text of the file that an action downloads. */
    async download(action) {
      await browser.run(() => {
        URL.createObjectURL = (blob) => ((window.downloaded = blob), 'blob:held');
        HTMLAnchorElement.prototype.click = () => {};
      });
      await action();
      return browser.run(() => window.downloaded.text());
    },
  };
  return page;
}

export function expectNear(actual, expected, within = 1.5) {
  actual.forEach((value, at) =>
    expect(value, `${actual} is ${expected}`).to.be.closeTo(expected[at], within),
  );
}
