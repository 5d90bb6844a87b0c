import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { codes, colorAt, mount, textOf } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { box, boxes, control, drawio, svg } from '../../support/drawings.js';

const under = (policy, head = '') => ({
  headers: { 'content-security-policy': policy },
  head,
  body: '<div id="host"></div>',
});

describeInBrowsers('Where Trusted Types are required', (browser) => {
  const REQUIRED = "require-trusted-types-for 'script'";
  const page = under(`${REQUIRED}; trusted-types svgwire`);

  /** Mounts without `mount`, whose script element such a page refuses. */
  async function show(svgContent, options, given) {
    await browser.open(given.body, given);
    return browser.run(
      async (all) => {
        window.d = SvgWire.diagram('#host', all);
        const error = await d.ready.catch((thrown) => thrown);
        return error?.code ? `${error.code}: ${error.message}` : d.fields.pluck('name');
      },
      { svgContent, ...options },
    );
  }

  const cells = [[{ id: 'c', x: 1, y: 2, label: 'A', properties: { 'data-id': 'input-a' } }]];
  const prefixed = `<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"
    viewBox="0 0 99 99"><s:script l:href="/x.js"/><s:rect id="input-a" onclick="x()" width="9" height="9"/></s:svg>`;
  const drawings = {
    'a plain drawing': boxes('input-a'),
    'a draw.io export': drawio(cells, { packed: true }),
    'entities and no namespace': `<svg viewBox="0 0 400 99"><text>&eacute;</text>${box('input-a')}</svg>`,
    'scripts and handlers under prefixes': prefixed,
  };
  for (const [title, drawing] of Object.entries(drawings)) {
    it(`the policy svgwire is enough for ${title}`, async () => {
      expect(await show(drawing, {}, page)).to.deep.equal(['a']);
      expect(await browser.run(() => d.svg.outerHTML)).not.to.match(/script|onclick/);
    });
  }

  it('an output shows HTML', async () => {
    const options = {
      fields: { b: { control: 'html' } },
      outputValues: { b: '<b onclick="x()">Hot</b>' },
    };
    await show(boxes('output-b'), options, page);
    expect(await textOf(browser, '.sw-output b:not([onclick])')).to.equal('Hot');
  });

  it('a page that only restricts the names of policies needs none', async () => {
    expect(await show(boxes('input-a'), {}, under('trusted-types other'))).to.deep.equal(['a']);
  });

  describe('and the browser enforces them', () => {
    const first = `<script src="/dist/svgwire.umd.js"></script>
      <script>SvgWire.parseSVG('${boxes('input-a')}')</script>`;

    before(async function () {
      await browser.open();
      if (!(await browser.run(() => 'trustedTypes' in window))) this.skip();
    });

    it('an error names the policy that the page does not list', async () => {
      const result = await show(boxes('input-a'), {}, under(`${REQUIRED}; trusted-types other`));
      expect(result).to.match(/^policy-refused: .*Add svgwire to its trusted-types/);
    });

    it('a second copy of the library asks for allow-duplicates, and works with it', async () => {
      const once = `${REQUIRED}; trusted-types svgwire`;
      expect(await show(boxes('input-a'), {}, under(once, first))).to.include("'allow-duplicates'");
      const twice = under(`${once} 'allow-duplicates'`, first);
      expect(await show(boxes('input-a'), {}, twice)).to.deep.equal(['a']);
    });
  });
});

describeInBrowsers("Under style-src 'self'", (browser) => {
  const square = (id, x, more) =>
    `<rect id="${id}" x="${x}" y="99" width="50" height="50" ${more}/>`;
  const DRAWING = svg(
    `<style>.lime { fill: lime }</style>
    <linearGradient id="g"><stop style="stop-color:blue"/></linearGradient>
    ${square('plain', 0, 'style="fill:red"')}${square('ruled', 60, 'class="lime"')}
    ${square('shaded', 120, 'style="fill:url(#g)"')}${box('input-a')}`,
  );
  const LINK = '<link rel="stylesheet" href="/own.css">';
  const NO_ADOPTING = `<script>delete Document.prototype.adoptedStyleSheets</script>`;
  const borderOfInput = () =>
    browser.run((query) => {
      const { borderTopColor, borderTopWidth } = getComputedStyle(document.querySelector(query));
      return `${borderTopWidth} ${borderTopColor}`;
    }, control('a'));
  const countRules = () =>
    browser.run(() =>
      [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])].reduce(
        (count, { cssRules }) => count + cssRules.length,
        0,
      ),
    );

  before(() => {
    browser.server.put('/empty.css', '');
    browser.server.put('/own.css', '@import "/empty.css"; .sw-input { border-color: red }');
  });

  const pages = [
    ['with no stylesheet of its own', '', '1px rgb(59, 130, 246)'],
    ['whose own rules still win', LINK, '1px rgb(255, 0, 0)'],
    ['in a browser that cannot adopt sheets', NO_ADOPTING + LINK, '1px rgb(255, 0, 0)'],
  ];
  for (const [title, head, border] of pages) {
    it(`a drawing and its fields look right on a page ${title}`, async () => {
      await mount(browser, DRAWING, {}, under("style-src 'self'", head));
      const colors = await colorAt(browser, '#plain', '#ruled', '#shaded');
      expect(colors).to.deep.equal(['255,0,0', '0,255,0', '0,0,255']);
      expect(await borderOfInput()).to.equal(border);
      expect(await codes(browser)).to.deep.equal([]);
    });

    it(`a drawing’s rules go with it, from a page ${title}`, async () => {
      await mount(browser, DRAWING, {}, under("style-src 'self'", head));
      const withOne = await countRules();
      await browser.run((content) => d.load(content), DRAWING);
      expect(await countRules()).to.equal(withOne);
      await browser.run(() => void d.remove());
      expect(await countRules()).to.be.below(withOne);
    });
  }

  it('a drawing is styled inside a shadow root', async () => {
    await browser.open('<div id="host"></div>', under("style-src 'self'"));
    const fill = await browser.run(async (svgContent) => {
      const shadow = document.querySelector('#host').attachShadow({ mode: 'open' });
      await SvgWire.diagram(shadow.appendChild(document.createElement('div')), { svgContent })
        .ready;
      return getComputedStyle(shadow.querySelector('#ruled')).fill;
    }, DRAWING);
    expect(fill).to.equal('rgb(0, 255, 0)');
  });

  it('a picture keeps the drawing’s styles', async () => {
    await mount(browser, DRAWING, {}, under("style-src 'self'"));
    const picture = await browser.run(() => d.toSVG());
    expect(picture)
      .to.match(/fill: ?red/)
      .and.to.match(/fill: ?lime/);
  });

  it('the band of drag-select is seen in a browser that cannot adopt sheets', async () => {
    await browser.open(boxes('a'), under("style-src 'self'", NO_ADOPTING + LINK));
    const width = await browser.run(() => {
      const { dragAreaOverlay } = SvgWire.dragSelect({ svg: document.querySelector('svg') });
      return getComputedStyle(dragAreaOverlay).borderTopWidth;
    });
    expect(width).to.equal('1px');
  });
});

describeInBrowsers('Under the whole policy that the manual gives', (browser) => {
  const [, policy] = /Content-Security-Policy: (.*)/.exec(block('security', 'script-src'));

  it('a calculator computes, and the mapper is styled', async () => {
    const drawing = svg(box('input-a') + box('output-b', 1, 'data-formula="a * 2"'));
    const src = browser.server.put('/double.svg', drawing);
    await browser.open(`<svg-wire src="${src}"></svg-wire><div id="host"></div>`, under(policy));
    await browser.until(() => document.querySelector('.sw-input') !== null);
    await browser.click('.sw-input');
    await browser.type('21');
    expect(await textOf(browser, 'output')).to.equal('42');

    await browser.run(() => {
      const schema = SvgWire.readSchema('{"a":1}');
      SvgWire.mapper('#host', { mapping: new SvgWire.Mapping({ source: schema, target: schema }) });
    });
    await browser.until(() => document.querySelector('.sw-box') !== null);
    const state = await browser.run(() => [
      getComputedStyle(document.querySelector('.sw-mapper')).display,
      window.pageErrors,
    ]);
    expect(state).to.deep.equal(['flex', []]);
  });
});
