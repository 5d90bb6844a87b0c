/* global $, Backbone, requirejs */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { expectSameBox, fill } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';
import { installSites, libraries, scripts } from '../../support/sites.js';

const drawing = boxes('input-x', 'output-y');
const fields = { x: { control: 'number' }, y: { formula: 'x * 2' } };

const OLD = `<link rel="stylesheet" href="${libraries.bootstrapCss}">
  <link rel="stylesheet" href="${libraries.jqueryUiCss}">
  ${scripts('jquery1', 'lodash', 'backbone11', 'd3', 'bootstrap', 'jqueryUi', 'papa', 'purify')}`;

const BODY = `<div id="tabs" style="width: 700px">
    <ul><li><a href="#one">One</a></li><li><a href="#two" id="to-two">Two</a></li></ul>
    <div id="one">Text</div><div id="two"><div id="in-tab"></div></div>
  </div>
  <div id="dialog" title="Tank"><div id="in-dialog"></div></div>
  <div class="modal" id="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    <div class="modal-body" id="in-modal"></div>
  </div></div></div>`;

/** Runs in the page: notes the globals and the members of the page's libraries, and lists changes. */
function watchPage() {
  const { $, _, Backbone, d3, Papa, DOMPurify } = window;
  const owners = {
    window,
    $,
    '$.fn': $.fn,
    special: $.event.special,
    _,
    Backbone,
    d3,
    Papa,
    DOMPurify,
  };
  for (const type of [Backbone.Model, Backbone.View, Object, Array, Element]) {
    owners[`prototype ${Object.keys(owners).length}`] = type.prototype;
  }
  const survey = () =>
    new Map(
      Object.entries(owners).flatMap(([name, owner]) =>
        Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([key, { value }]) => [
          `${name}.${key}`,
          value,
        ]),
      ),
    );
  window.changes = () => {
    const now = survey();
    const keys = new Set([...before.keys(), ...now.keys()]);
    // The page's libraries change these themselves, when the document is ready.
    for (const key of ['$.isReady', '$.readyWait', 'special.bsTransitionEnd']) keys.delete(key);
    return [...keys].filter((key) => !Object.is(before.get(key), now.get(key))).sort();
  };
  const before = survey();
}

const WATCH = `<script>(${watchPage})()</script>`;
const OURS = ['$.fn.svgwire', '$.fn.svgwireMapper', 'window.SvgWire'];

describeInBrowsers('On a page with old libraries', (browser) => {
  before(installSites);
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.deep.equal([]));

  const open = (head, body = BODY) => browser.open(body, { head, bundle: false });
  const required = () =>
    browser.run((path) => {
      requirejs.config({ paths: { svgwire: path.replace(/\.js$/, '') } });
      return new Promise((done, fail) =>
        requirejs(['svgwire'], (given) => done(given === window.SvgWire), fail),
      );
    }, libraries.svgwire);
  const changes = () => browser.run(() => window.changes());
  const mount = (host) =>
    browser.run((query, options) => $(query).svgwire(options).svgwire('ready'), host, {
      svgContent: drawing,
      fields,
    });
  async function expectWorking(host) {
    const input = `${host} ${control('x')}`;
    await browser.until((query) => document.querySelector(query)?.offsetWidth, input);
    await browser.frame();
    await expectSameBox(browser, input, `${host} rect`);
    await fill(browser, input, '21');
    expect(await browser.run((query) => $(query).svgwire('outputs'), host)).to.deep.equal({
      y: 42,
    });
  }

  const orders = {
    'a script tag before RequireJS':
      WATCH + scripts('svgwire') + '<script>early = changes()</script>' + scripts('requirejs'),
    'a script tag after RequireJS': scripts('requirejs') + WATCH + scripts('svgwire'),
    'RequireJS alone': scripts('requirejs') + WATCH,
  };
  for (const [order, tags] of Object.entries(orders)) {
    it(`loads by ${order}, and adds only SvgWire and the plug-ins`, async () => {
      await open(OLD + tags);
      expect(await required()).to.equal(true);
      expect(await browser.run(() => window.early ?? window.changes())).to.deep.equal(OURS);
      await mount('#in-tab');
      await expectWorking('#in-tab');
    });
  }

  it('never calls the page’s libraries', async () => {
    const names = ['$', 'jQuery', '_', 'Backbone', 'd3', 'Papa', 'DOMPurify'];
    await open(
      `<script>used = [];
        for (const name of ${JSON.stringify(names)}) {
          window[name] = new Proxy(function () {}, {
            get: (_, key) => void used.push(name + '.' + String(key)),
            set: (_, key) => used.push(name + '.' + String(key) + '='),
            apply: () => void used.push(name + '()'),
          });
        }</script>${scripts('svgwire')}`,
    );
    const seen = await browser.run(async (svgContent) => {
      const view = SvgWire.diagram('#in-tab', { svgContent, zoom: true, select: true });
      await view.ready;
      view.set({ x: 1 }).remove();
      SvgWire.readSchema('a,b\n1,2\n');
      return [[...new Set(window.used)], '$el' in view];
    }, drawing);
    // Looking for jQuery is all.
    expect(seen).to.deep.equal([['jQuery.fn'], false]);
  });

  it('leaves the page’s DOMPurify as strict as it was', async () => {
    await open(OLD + scripts('svgwire'));
    const clean = () => browser.run(() => window.DOMPurify.sanitize('<svg><use href="#a"/></svg>'));
    const before = await clean();
    await mount('#in-tab');
    expect(await clean())
      .to.equal(before)
      .and.not.include('use');
  });

  it('works in a jQuery UI tab that is opened later', async () => {
    await open(OLD + scripts('svgwire'));
    await browser.run(() => void $('#tabs').tabs());
    await mount('#in-tab');
    await browser.click('#to-two');
    await expectWorking('#in-tab');
  });

  const dialogs = {
    'a modal jQuery UI dialog': {
      host: '#in-dialog',
      show: () => void $('#dialog').dialog({ modal: true, width: 600 }),
      isOpen: () => $('#dialog').dialog('isOpen'),
    },
    'a Bootstrap 3 modal': {
      host: '#in-modal',
      show: () => void $('#modal').modal('show'),
      isOpen: () => $('#modal').is(':visible'),
    },
  };
  for (const [name, { host, show, isOpen }] of Object.entries(dialogs)) {
    it(`works in ${name}, where Escape closes the menu alone`, async () => {
      await open(OLD + scripts('svgwire'));
      await mount(host);
      await browser.run(show);
      await expectWorking(host);
      const { x, y } = await browser.box(host);
      const at = await browser.point([x + 300, y + 150]);
      await browser.click(at, 'right');
      await expectSameBox(browser, '.sw-menu', { x: at[0], y: at[1] });
      await browser.press('Escape');
      expect(await browser.run(() => $('.sw-menu').length)).to.equal(0);
      expect(await browser.run(isOpen)).to.equal(true);
    });
  }

  it('can be loaded twice, with diagrams of both copies side by side', async () => {
    const settings = {
      svgwire: 'diagram',
      version: 1,
      fields: { x: { control: 'radio', options: 'a,b' } },
    };
    const element = `<svg-wire src="${browser.server.put('/twice.svg', drawing)}" style="width: 400px"
      settings='${JSON.stringify(settings)}'></svg-wire>`;
    await open(OLD + scripts('requirejs') + WATCH + scripts('svgwire', 'svgwire'), element + BODY);
    expect(await changes()).to.deep.equal(OURS);
    await browser.run(
      async (options) => {
        await document.querySelector('svg-wire').diagram.ready;
        await SvgWire.diagram('#one', options).ready;
      },
      { svgContent: drawing, settings },
    );
    await browser.click('svg-wire input[value=a]');
    await browser.click('#one input[value=b]');
    expect(
      await browser.run(() =>
        $('input:checked')
          .toArray()
          .map(({ value }) => value),
      ),
    ).to.deep.equal(['a', 'b']);
  });

  it('keeps the mapper in whichever order the two bundles come', async () => {
    for (const order of [
      ['svgwire', 'diagram'],
      ['diagram', 'svgwire'],
    ]) {
      await open(scripts('jquery3', ...order));
      const types = await browser.run(() => [typeof SvgWire.mapper, typeof $.fn.svgwireMapper]);
      expect(types, order.join()).to.deep.equal(['function', 'function']);
    }
    await open(scripts('jquery3', 'diagram'));
    expect(
      await browser.run(() => Object.keys($.fn).filter((key) => /svgwire/.test(key))),
    ).to.deep.equal(['svgwire']);
  });

  it('gives the global back with noConflict', async () => {
    await open(`<script>SvgWire = 'theirs'</script>${scripts('svgwire')}`);
    const restore = () => {
      const ours = SvgWire.noConflict();
      ours.noConflict();
      return [typeof ours.diagram, 'SvgWire' in window && window.SvgWire];
    };
    expect(await browser.run(restore)).to.deep.equal(['function', 'theirs']);
    await open(scripts('svgwire'));
    expect(await browser.run(restore)).to.deep.equal(['function', false]);
  });

  for (const backbone of ['backbone11', 'backbone13', 'backbone16']) {
    it(`binds a model of the page’s ${backbone} both ways`, async () => {
      await open(scripts('jquery1', 'lodash', backbone, 'svgwire'));
      const first = await browser.run(
        async (options) => {
          window.model = new Backbone.Model({ x: 3, other: 'kept' });
          window.d = SvgWire.diagram('#one', { ...options, model: window.model });
          await d.ready;
          return window.model.toJSON();
        },
        { svgContent: drawing, fields },
      );
      expect(first).to.deep.equal({ x: 3, y: 6, other: 'kept' });
      await fill(browser, control('x'), '5');
      const seen = await browser.run((query) => {
        const { model } = window;
        const typed = model.pick('x', 'y');
        model.set('x', 7);
        const shown = [$(query).val(), model.get('y')];
        d.remove();
        model.set('x', 9);
        return { typed, shown, after: d.values(), handlers: model._events.change?.length ?? 0 };
      }, control('x'));
      expect(seen).to.deep.equal({
        typed: { x: 5, y: 10 },
        shown: ['7', 14],
        after: { x: 7 },
        handlers: 0,
      });
    });

    it(`lets a view of the page’s ${backbone} listen, and stop`, async () => {
      await open(scripts('jquery1', 'lodash', backbone, 'svgwire'));
      const heard = await browser.run(async (svgContent) => {
        const log = [];
        const view = SvgWire.diagram('#one', { svgContent });
        await view.ready;
        const [leaves, stays] = [new Backbone.View(), new Backbone.View()];
        for (const [name, each] of Object.entries({ leaves, stays })) {
          for (const source of [view, view.fields, view.fields.named('x')]) {
            each.listenTo(source, 'change', () => log.push(name));
          }
        }
        leaves.stopListening(view, 'change').remove();
        view.set({ x: 'new' }).remove();
        stays.remove();
        return log;
      }, drawing);
      expect(heard).to.deep.equal(['stays', 'stays', 'stays']);
    });
  }
});
