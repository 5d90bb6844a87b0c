/* global $, host, state, mapping, drawing, press */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { leftovers, TRACKER } from '../../support/browser/leftovers.js';
import { boxes } from '../../support/drawings.js';
import { isLong } from '../../support/long.js';

const CYCLES = isLong ? 500 : 30;
const svg = boxes('input-x', 'input-kind', 'input-on', 'output-y');
const BODY = `<form id="host" style="width: 800px"></form><div id="plain" style="width: 400px">${svg}</div>`;

/** Runs in the page: what outlives every widget. */
function furnish(content) {
  window.drawing = {
    svgContent: content,
    zoom: true,
    select: true,
    fields: {
      x: { control: 'number', required: true },
      kind: { control: 'select', options: 'a,b' },
      on: { control: 'toggle' },
      y: { formula: 'x * 2' },
    },
  };
  window.state = new SvgWire.Field({ x: 1 });
  const schema = SvgWire.readSchema('{"a":1}');
  window.mapping = new SvgWire.Mapping({ source: schema, target: schema });
  mapping.setFormula(['a'], 'a + 1');
  /** Starts a drag, and never ends it. */
  window.press = (element) => {
    const { x, y } = element.getBoundingClientRect();
    for (const [type, step] of Object.entries({ pointerdown: 2, pointermove: 60 })) {
      const at = { clientX: x + step, clientY: y + step, buttons: 1, pointerId: 1 };
      const how = { bubbles: true, isPrimary: true, pointerType: 'mouse' };
      element.dispatchEvent(new PointerEvent(type, { ...at, ...how }));
    }
  };
}

/** Each runs in the page, leaves its widget in the middle of something, and gives its removal. */
const widgets = {
  async 'a diagram in a form, zoomed, with its menu open'() {
    const view = SvgWire.diagram(host, { ...drawing, model: state });
    await view.ready;
    view.set({ x: 2 }).zoomBy(2).select(['x']);
    press(view.svg);
    view.svg.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, clientX: 9 }));
    if (!host.querySelector('.sw-menu') || !host.elements.x) throw new Error('It is not in use.');
    return () => view.remove();
  },
  'a diagram that is still loading'() {
    const view = SvgWire.diagram(host, { ...drawing, model: state });
    return () => view.remove().ready;
  },
  async '<svg-wire>'() {
    const element = Object.assign(document.createElement('svg-wire'), { options: drawing });
    await host.appendChild(element).diagram.ready;
    return () => element.remove();
  },
  async 'the jQuery plug-in'() {
    await $('<div>').appendTo(host).svgwire(drawing).svgwire('ready');
    return () => $(host).empty();
  },
  'drag-select, in the middle of a drag'() {
    const svg = document.querySelector('#plain svg');
    let started = false;
    const { cancel } = SvgWire.dragSelect({ svg, onSelectionStart: () => (started = true) });
    press(svg);
    if (!started) throw new Error('It is not in use.');
    return cancel;
  },
  'a mapper'() {
    const view = SvgWire.mapper(host, { mapping, sample: { a: 1 } }).fit();
    return () => view.remove();
  },
};

describeInChromium('Mounting and removing', (browser) => {
  async function open(mount) {
    const jquery = '<script src="/node_modules/jquery/dist/jquery.js"></script>';
    const source = `<script>mount = Object.values({ ${mount} })[0]</script>`;
    await browser.open(BODY, { head: TRACKER + jquery + source });
    await browser.run(furnish, svg);
    // The first use adds the stylesheet, once and for good.
    await cycle(2);
    return survey();
  }
  const cycle = (times) =>
    browser.run(async (count) => {
      for (let turn = 0; turn < count; turn++) await (await window.mount())();
    }, times);
  const survey = async () => ({
    ...(await leftovers(browser)),
    ...(await browser.run(() => ({
      errors: window.pageErrors,
      handlers: [
        state,
        mapping,
        mapping.operators,
        mapping.connectors,
        ...mapping.operators.models,
      ].flatMap(({ _events = {} }) => Object.values(_events).flat()).length,
    }))),
  });

  for (const [name, mount] of Object.entries(widgets)) {
    it(`${CYCLES} times leaves no listener, node, observer or timer of ${name}`, async function () {
      const before = await open(mount);
      await cycle(CYCLES);
      expect(await survey()).to.deep.equal({ ...before, observers: 0, timers: 0, errors: [] });
    });
  }

  it('would notice a diagram that is taken out of the page without remove()', async () => {
    const before = await open(Object.values(widgets)[0]);
    await browser.run(async () => {
      await window.mount();
      host.replaceChildren();
      setTimeout(() => undefined, 60000);
    });
    const after = await survey();
    for (const kind of ['listeners', 'nodes', 'observers', 'timers', 'handlers']) {
      expect(after[kind], kind).to.be.above(before[kind]);
    }
  });
});
