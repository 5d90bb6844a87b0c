/* global $, log */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';
import { installSites, libraries, scripts } from '../../support/sites.js';

const BODY = '<div id="outer"><div id="a" class="host"></div><div id="b" class="host"></div></div>';
const STYLE = '<style>.host { width: 600px }</style>';
const drawing = boxes('input-x', 'output-y');

describeInChromium('The jQuery plug-in', (browser) => {
  before(installSites);
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.deep.equal([]));

  const open = (head) => browser.open(BODY, { head: STYLE + head, bundle: false });
  const mountBoth = () =>
    browser.run(async (svgContent) => {
      window.log = [];
      $('#outer').on('svgwireload svgwireremove', ({ type, target }) =>
        log.push(`${type} ${target.id}`),
      );
      $('.host').svgwire({
        svgContent,
        fields: { x: { control: 'number' }, y: { formula: 'x * 2' } },
      });
      await Promise.all([$('#a').svgwire('ready'), $('#b').svgwire('ready')]);
    }, drawing);
  const start = async (jquery = 'jquery3') => {
    await open(scripts(jquery, 'svgwire'));
    await mountBoth();
  };

  it('triggers the events of shapes, also by name', async () => {
    await open(scripts('jquery3', 'svgwire'));
    await browser.move([900, 800]);
    await browser.run(
      async (svgContent) => {
        window.log = [];
        const types = 'svgwireenter svgwirehold:pump svgwiredblclick svgwireleave:pump';
        $('#a').on(types, ({ type }, { name }) => log.push(`${type} ${name}`));
        await $('#a').svgwire({ svgContent }).svgwire('ready');
      },
      boxes('pump', 'input-x'),
    );
    await browser.move('#pump');
    await browser.down();
    await browser.until(() => log.length === 2);
    await browser.up();
    await browser.page.mouse.click(...(await browser.point('#pump')), { count: 2 });
    await browser.move([900, 800]);
    expect(await browser.until(() => log.length >= 4 && log)).to.deep.equal([
      'svgwireenter pump',
      'svgwirehold:pump pump',
      'svgwiredblclick pump',
      'svgwireleave:pump pump',
    ]);
  });

  for (const jquery of ['jquery1', 'jquery3', 'jquery4', 'jquery4slim']) {
    it(`mounts, answers and triggers events on ${jquery}`, async () => {
      await start(jquery);
      await browser.run(() => {
        $('#b').on('svgwirechange', (_, name, value, all) => log.push([name, value, all]));
      });
      await fill(browser, `#b ${control('x')}`, '4');
      const seen = await browser.run(() => ({
        log: [...log],
        first: $('.host').svgwire('values'),
        second: $('#b').svgwire('outputs'),
        chained: $('.host').svgwire('set', 'x', 1).svgwire('set', { x: 3 }).length,
        both: [$('#a').svgwire('outputs').y, $('#b').svgwire('outputs').y],
        stored: $('#a').data('svgwire') === $('#a').svgwire('instance'),
        isView: $('#a').svgwire('instance') instanceof SvgWire.DiagramView,
      }));
      expect(seen).to.deep.equal({
        log: ['svgwireload a', 'svgwireload b', ['x', 4, { x: 4 }]],
        first: { x: null },
        second: { y: 8 },
        chained: 2,
        both: [6, 6],
        stored: true,
        isView: true,
      });
    });

    it(`opens, replaces and removes a mapper on ${jquery}`, async () => {
      await open(scripts(jquery, 'svgwire'));
      const seen = await browser.run(() => {
        const heard = [];
        const schema = SvgWire.readSchema('{"a":1}');
        const mapping = new SvgWire.Mapping({ source: schema, target: schema });
        const host = $('#a').svgwireMapper({}).svgwireMapper({ mapping });
        host.on('svgwiremapperchange svgwiremapperremove', ({ type }) => heard.push(type));
        host.svgwireMapper('mapping').connect(['a'], ['a']);
        const editors = $('.sw-mapper').length;
        host.remove();
        return { heard, editors, left: host.children().length };
      });
      const heard = ['svgwiremapperchange', 'svgwiremapperremove'];
      expect(seen).to.deep.equal({ heard, editors: 1, left: 0 });
    });

    it(`cleans up when ${jquery} removes the element, and only then`, async () => {
      await start(jquery);
      const seen = await browser.run(() => {
        const ways = {
          off: (host) => host.off(),
          detach: (host) => host.detach(),
          clone: (host) => host.clone(true).remove(),
          remove: (host) => host.remove(),
          parent: (host) => host.parent().remove(),
          empty: (host) => host.parent().empty(),
          html: (host) => host.parent().html('<p>Next</p>'),
          replaceWith: (host) => host.replaceWith('<p>Next</p>'),
          destroy: (host) => host.svgwire('destroy').svgwire('destroy'),
          own: (host) => host.svgwire('instance').remove(),
          emptyHost: (host) => host.empty(),
          htmlOfHost: (host) => host.html('Loading'),
        };
        const outcomes = Object.entries(ways).map(([name, way]) => {
          const host = $('<div>').appendTo($('<div>').appendTo('body')).svgwire();
          let removals = 0;
          host.svgwire('instance').on('remove', () => removals++);
          way(host);
          const holds = [host.svgwire('instance'), host.data('svgwire'), host.children()[0]];
          return [name, `${removals} removed, ${holds.filter(Boolean).length} held`];
        });
        return Object.fromEntries(outcomes);
      });
      for (const [way, outcome] of Object.entries(seen)) {
        const stays = ['off', 'detach', 'clone'].includes(way);
        expect(outcome, way).to.equal(stays ? '0 removed, 3 held' : '1 removed, 0 held');
      }
    });
  }

  it('changes options on a second call, and keeps the values', async () => {
    await start();
    const seen = await browser.run(
      async (svgContent) => {
        const view = $('#a').svgwire('set', { x: 5 }).svgwire('instance');
        $('#a').svgwire().svgwire({ svgContent, className: 'wide' });
        await new Promise((done) => $('#a').one('svgwireload', done));
        return [view === $('#a').svgwire('instance'), view.values(), $('#a > .wide').length];
      },
      boxes('input-x', 'input-z', 'output-y'),
    );
    expect(seen).to.deep.equal([true, { x: 5, z: '' }, 1]);
  });

  it('names a method that is unknown, or called too early', async () => {
    await start();
    const errors = await browser.run(() =>
      [() => $('#a').svgwire('vals'), () => $('#outer').svgwire('values'), SvgWire.useJQuery].map(
        (call) => {
          try {
            return call();
          } catch ({ code, message }) {
            return `${code}: ${message}`;
          }
        },
      ),
    );
    expect(errors[0]).to.match(/^bad-call: .*no method “vals”/);
    expect(errors[1]).to.match(/^bad-call: .*before it was set up/);
    expect(errors[2]).to.match(/^bad-call: useJQuery needs jQuery/);
  });

  it('triggers a failed load as an event, and leaves a callback’s throw in the console', async () => {
    await open(scripts('jquery3', 'svgwire'));
    const seen = await browser.run(async (svgContent) => {
      const logged = [];
      console.error = ({ code }) => logged.push(code);
      const failure = (host, options) =>
        new Promise((done) =>
          host.svgwire(options).on('svgwireerror', (_, { code }) => done(code)),
        );
      const onOutputCompute = () => JSON.parse('{');
      return [
        await failure($('#a'), { svgContent: '<svg' }),
        await failure($('#b'), { svgContent, onOutputCompute }),
        logged,
      ];
    }, drawing);
    expect(seen).to.deep.equal(['broken-xml', 'callback-failed', ['callback-failed']]);
  });

  it('joins a jQuery that comes later, in time for the next script', async () => {
    await open(`${scripts('svgwire', 'jquery1')}<script>first = $.fn.svgwire</script>
      ${scripts('jquery4')}<script>second = $.fn.svgwire</script>`);
    expect(await browser.run(() => [typeof window.first, typeof window.second])).to.deep.equal([
      'function',
      'function',
    ]);
  });

  it('joins a jQuery that RequireJS loads, in time for its callback', async () => {
    await open(scripts('svgwire', 'requirejs'));
    const type = await browser.run((path) => {
      window.requirejs.config({ paths: { jquery: path.replace(/\.js$/, '') } });
      return new Promise((done) =>
        window.requirejs(['jquery'], (jq) => done(typeof jq.fn.svgwire)),
      );
    }, libraries.jquery3);
    expect(type).to.equal('function');
  });

  it('joins a hidden jQuery through useJQuery', async () => {
    await open(
      `${scripts('jquery1')}<script>own = $.noConflict(true)</script>${scripts('svgwire')}`,
    );
    expect(await browser.run(() => typeof window.own.fn.svgwire)).to.equal('undefined');
    await browser.run(() => SvgWire.useJQuery((window.$ = window.own)));
    await mountBoth();
    expect(await browser.run(() => $('#a').svgwire('values'))).to.deep.equal({ x: null });
  });
});
