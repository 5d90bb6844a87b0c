import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { colorAt, mount } from '../../support/diagram-page.js';
import { expectLook, square } from '../../support/driven-look.js';

const rect = (x, y, width, height, more = 'fill="blue"') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${more}/>`;
/** The shape that is bound, 100 by 100 in the middle. */
const tank = (more = '') => rect(50, 50, 100, 100, `id="a" fill="blue" ${more}`);
const text = (words, more = '', y = 100) =>
  `<text x="20" y="${y}" font-family="sans-serif" font-size="30" ${more}>${words}</text>`;
const html = (words, more = '') =>
  `<foreignObject x="20" y="60" width="160" height="60" ${more}><div xmlns="http://www.w3.org/1999/xhtml" style="font: 30px sans-serif">${words}</div></foreignObject>`;
const clip = (inside) => `<clipPath id="c">${inside}</clipPath>`;

/** The letters L, E and F as outlines, 21.6 high, which is the height of capitals at size 30. */
const outlined = (more) =>
  `<path ${more} d="M20 100v-21.6h3v18.6h6v1h5v2z
    M38 100v-21.6h14v3h-11v6h10v3h-10v6.6h11v3z M56 100v-21.6h14v3h-11v6h10v3h-10v9.6z"/>`;

/** Two slim figures that could pass for letters. */
const COUNTY = 'M100 70l9 2-3 4 8 3-2 3-7-2-2 5 4 5-2 4 9 2-3 3-12-2 1-7-2-6 3-5z';
const FLAME = `<linearGradient id="fire"><stop stop-color="gold"/></linearGradient>
  <path fill="url(#fire)" d="M108 60c-14 8 4 16-10 28c22-10 2-18 10-28z"/>`;

const diamonds = (fill) =>
  [20, 70, 120]
    .map((x) => `<path fill="${fill}" d="M${x} 98l18-18h4l18 18v4l-18 18h-4l-18-18z"/>`)
    .join('');

const HEAD = (color) =>
  `<marker id="${color}" markerWidth="4" markerHeight="4" refX="1" refY="2" orient="auto">
    <path d="M0 0L4 2L0 4z" fill="${color}"/></marker>`;
const arrow = (y, color, more = '') =>
  `<path ${more} d="M20 ${y}H150" stroke="${color}" stroke-width="8" marker-end="url(#${color})"/>`;

const level = { bind: 'level', value: 30 };
const FILLED = rect(50, 120, 100, 30);
const turn = { bind: 'rotate', pivot: 'left', value: 90 };
const needle = (x, y, more = '') => rect(x, y, 80, 10, `id="a" fill="blue" ${more}`);
const TURNED = rect(95, 100, 10, 80);
const red = { bind: 'fill', value: 'red' };
const words = (value) => ({ bind: 'text', value });

/** By binding: a title, the drawing, the settings, and how it should look. */
const looks = {
  'A level': [
    ['fills a plain shape from the bottom', tank(), level, FILLED],
    [
      'raises a liquid that was drawn part full',
      rect(50, 140, 100, 10, 'id="a" fill="blue"'),
      { ...level, filled: 10, min: 100, max: 300, value: 160 },
      FILLED,
    ],
    ['does so on a flipped shape', tank('transform="matrix(1 0 0 -1 0 200)"'), level, FILLED],
    [
      'does so under a flipped parent',
      `<g transform="translate(0 200) scale(1 -1)">${tank()}</g>`,
      level,
      FILLED,
    ],
    ['does so on a turned shape', tank('transform="rotate(90 100 100)"'), level, FILLED],
    [
      'takes no flame in a gradient for a label',
      `<g id="a">${rect(50, 50, 100, 100)}${FLAME}</g>`,
      level,
      FILLED,
    ],
    [
      'takes no county with a ragged edge for a label',
      `<g id="a">${rect(50, 50, 100, 100)}<path fill="gold" d="${COUNTY}"/></g>`,
      level,
      FILLED,
    ],
    ['grows from the top', tank(), { ...level, from: 'top' }, rect(50, 50, 100, 30)],
    ['grows from the left', tank(), { ...level, from: 'left' }, rect(50, 50, 30, 100)],
    ['grows from the right', tank(), { ...level, from: 'right' }, rect(120, 50, 30, 100)],
    [
      'rises in a straight line',
      '<line id="a" x1="100" x2="100" y1="50" y2="150" stroke="blue" stroke-width="10"/>',
      level,
      rect(95, 120, 10, 30),
    ],
    [
      'is one for a shape of two parts, and leaves its label whole',
      `<g id="a">${rect(50, 50, 100, 50)}${rect(50, 100, 100, 50)}${text('T1')}</g>`,
      level,
      FILLED + text('T1'),
    ],
    [
      'stays in a clip that a class gives',
      `<style>.cut{clip-path:url(#c)}</style>${clip(rect(80, 50, 40, 100))}${tank('class="cut"')}`,
      level,
      rect(80, 120, 40, 30),
    ],
    [
      'stays in a clip under a transform, and is a share of what the clip shows',
      clip(rect(80, 50, 40, 50)) + tank('clip-path="url(#c)" transform="translate(20 40)"'),
      level,
      rect(100, 125, 40, 15),
    ],
    [
      'stays in a clip and a mask together',
      `${clip(rect(80, 0, 99, 200))}<mask id="m">${rect(0, 0, 120, 200, 'fill="#fff"')}</mask>
        ${tank('clip-path="url(#c)" mask="url(#m)"')}`,
      level,
      rect(80, 120, 40, 30),
    ],
  ],
  'A size': [
    ['is a width from the left', tank(), { bind: 'width', value: 30 }, rect(50, 50, 30, 100)],
    ['is a height from the bottom', tank(), { bind: 'height', value: 30 }, FILLED],
    ['is nothing at min', tank('stroke="red"'), { bind: 'width', min: 10, value: 10 }, ''],
    [
      'grows from the side that is named, and keeps a rectangle’s stroke',
      tank('stroke="red" stroke-width="8" transform="rotate(90 100 100)"'),
      { bind: 'width', from: 'right', max: 10, value: 3 },
      rect(120, 50, 30, 100, 'fill="blue" stroke="red" stroke-width="8"'),
    ],
    [
      'squeezes any other figure, but not its label',
      `<g id="a"><circle cx="100" cy="100" r="50" fill="blue"/>${text('T1')}</g>`,
      { bind: 'height', from: 'top', value: 50 },
      `<ellipse cx="100" cy="75" rx="50" ry="25" fill="blue"/>${text('T1')}`,
    ],
    [
      'is both at once',
      tank(),
      [
        { bind: 'width', value: 50 },
        { bind: 'height', value: 30 },
      ],
      rect(50, 120, 50, 30),
    ],
  ],
  'A turn': [
    ['is clockwise about its pivot', needle(100, 95), turn, TURNED],
    ['is so with a transform-origin', needle(100, 95, 'transform-origin="30 30"'), turn, TURNED],
    [
      'is so with a transform in CSS',
      `<style>#a{transform:translate(90px,5px);transform-box:fill-box;transform-origin:center}</style>${needle(10, 90)}`,
      turn,
      TURNED,
    ],
    [
      'is so under a mirrored parent',
      `<g transform="matrix(-1 0 0 1 200 0)">${needle(20, 95)}</g>`,
      turn,
      TURNED,
    ],
    [
      'is about itself in an Affinity file with a layer named 1',
      `<g xmlns:serif="http://www.serif.com/" id="_1" serif:id="1">${rect(0, 0, 9, 9)}</g>${needle(60, 95)}`,
      { bind: 'rotate', value: 90 },
      rect(0, 0, 9, 9) + rect(95, 60, 10, 80),
    ],
  ],
  'New text': [
    [
      'rewords an HTML label that is the shape itself',
      html('Old', 'id="a"'),
      words('New'),
      html('New'),
    ],
    ['ignores the old length', text('7', 'textLength="16" id="a"'), words('1234'), text('1234')],
    [
      'ignores the places of the old letters',
      text('<tspan x="20 24 28">iii</tspan>', 'id="a"'),
      words('WWW'),
      text('WWW'),
    ],
    [
      'takes the place, size and colour of outlines',
      outlined('id="a" fill="green"'),
      words('47'),
      text('47', 'fill="green"'),
    ],
    [
      'takes the place of strokes that have a clear twin',
      `${text('LL', 'id="a" opacity="0"')}<g fill="none" stroke="green" stroke-width="2"><desc>LL</desc>
        <path d="M20 78.4V100h12"/><path d="M38 78.4V100h12"/></g>`,
      words('47'),
      text('47', 'fill="green"'),
    ],
    [
      'replaces all lines of a label that has a text for each',
      `<g id="a">${text('Old')}${text('lines', '', 136)}</g>`,
      words('New'),
      text('New'),
    ],
    [
      'goes to the label that has words',
      `<g id="a">${text(' ', '', 40)}${text('Old')}</g>`,
      words('New'),
      text('New'),
    ],
    ['breaks lines', text('Old', 'id="a"'), words('One\nTwo'), text('One') + text('Two', '', 136)],
  ],
  'A fill': [
    [
      'colours a span that has its own',
      text('<tspan fill="blue">Hot</tspan>', 'id="a"'),
      red,
      text('Hot', 'fill="red"'),
    ],
    [
      'colours a group of text',
      `<g id="a">${text('Hot', 'fill="blue"')}</g>`,
      red,
      text('Hot', 'fill="red"'),
    ],
    [
      'colours one use of a coloured symbol, and no other',
      `<symbol id="s">${rect(0, 0, 50, 50)}</symbol><use id="a" href="#s"/><use href="#s" x="99"/>`,
      red,
      rect(0, 0, 50, 50, 'fill="red"') + rect(99, 0, 50, 50),
    ],
    [
      'outweighs an important rule',
      `<style>#a{fill:blue!important}</style>${tank()}`,
      red,
      rect(50, 50, 100, 100, 'fill="red"'),
    ],
    ...['opacity:0', 'fill-opacity:0'].map((style) => [
      `tints an overlay with ${style}, so that the plan is read`,
      text('Hall') + tank(`style="${style}"`),
      red,
      text('Hall') + rect(50, 50, 100, 100, 'fill="red" opacity=".45"'),
    ]),
    [
      'leaves a mask alone',
      `<g id="a"><mask id="m">${rect(0, 0, 100, 200, 'fill="#fff"')}</mask>
        ${rect(50, 50, 100, 100, 'fill="blue" mask="url(#m)"')}</g>`,
      red,
      rect(50, 50, 50, 100, 'fill="red"'),
    ],
    [
      'leaves an outlined label alone',
      `<g id="a">${rect(10, 60, 120, 60)}${outlined('fill="#fff"')}</g>`,
      red,
      rect(10, 60, 120, 60, 'fill="red"') + outlined('fill="#fff"'),
    ],
    [
      'does not take a row of lamps for a label',
      `<g id="a">${rect(0, 0, 9, 9)}${diamonds('blue')}</g>`,
      red,
      rect(0, 0, 9, 9, 'fill="red"') + diamonds('red'),
    ],
    [
      'colours an outline that hides the body',
      '<path id="a" d="M50 50l40 15l-40 15z" stroke="#000" stroke-width="24"/>',
      red,
      '<path d="M50 50l40 15l-40 15z" fill="red" stroke="red" stroke-width="24"/>',
    ],
    [
      'passes over an empty rectangle',
      `<g id="a"><rect/>${text('Hot')}</g>`,
      red,
      text('Hot', 'fill="red"'),
    ],
    [
      'colours a bent line, and not the wedge inside it',
      '<path id="a" d="M20 20V150H150" fill="none" stroke="blue" stroke-width="8"/>',
      { colors: '0=green, 50=red', value: 70 },
      '<path d="M20 20V150H150" fill="none" stroke="red" stroke-width="8"/>',
    ],
  ],
  'A stroke': [
    [
      'that is new does not blot out a small shape',
      rect(1, 1, 1, 1, 'id="a" fill="blue" transform="scale(60)"'),
      { bind: 'stroke', value: 'red' },
      rect(60, 60, 60, 60, 'fill="blue" stroke="red" stroke-width="6"'),
    ],
    [
      'colours an arrow with its marker, and no other arrow',
      HEAD('black') + arrow(50, 'black', 'id="a"') + arrow(150, 'black'),
      { bind: 'stroke', value: 'red' },
      HEAD('black') + HEAD('red') + arrow(50, 'red') + arrow(150, 'black'),
    ],
    [
      'colours a head that is a figure of its own',
      '<g id="a"><path d="M20 99H150" stroke="#000" stroke-width="4"/><path d="M150 85l30 14l-30 14z"/></g>',
      { bind: 'stroke', value: 'red' },
      '<path d="M20 99H150" stroke="red" stroke-width="4"/><path d="M150 85l30 14l-30 14z" fill="red"/>',
    ],
  ],
  'A label’s colour': [
    [
      'leaves the body alone',
      `<g id="a">${rect(10, 60, 120, 60)}${text('Hot')}</g>`,
      { bind: 'color', colors: 'hot=red', value: 'hot' },
      rect(10, 60, 120, 60) + text('Hot', 'fill="red"'),
    ],
    [
      'is that of outlines too',
      `<g id="a">${rect(10, 60, 120, 60)}${outlined('fill="#fff"')}</g>`,
      { bind: 'color', value: 'red' },
      rect(10, 60, 120, 60) + outlined('fill="red"'),
    ],
    [
      'is that of new text for outlines',
      outlined('id="a" fill="green"'),
      [{ bind: 'color', value: 'red' }, words('47')],
      text('47', 'fill="red"'),
    ],
  ],
  'A shape': [
    [
      'fades from max to min',
      tank('style="opacity:.9"'),
      { bind: 'opacity', max: 1, value: 0.3 },
      tank('opacity=".3"'),
    ],
    [
      'fades though it is a part of a text',
      text('One <tspan id="a">word</tspan>'),
      { bind: 'opacity', value: 30 },
      text('One <tspan fill-opacity=".3">word</tspan>'),
    ],
    ...['visibility:hidden', 'display:none', 'opacity:0'].map((style) => [
      `is made visible from ${style}`,
      tank(`style="${style}"`),
      { bind: 'visible', value: true },
      tank(),
    ]),
  ],
};

for (const [subject, rows] of Object.entries(looks)) {
  describeInBrowsers(subject, (browser) => {
    before(() => browser.open());
    for (const [title, drawn, settings, wanted] of rows) {
      it(title, () => expectLook(browser, { drawn, settings, wanted }));
    }
  });
}

const HOST = { body: '<div id="host" style="width:200px"></div>' };
const output = (settings) => ({ fields: { a: { type: 'output', ...settings } } });
const show = (browser, value) => browser.run((a) => void d.set({ a }), value);

describeInBrowsers('A binding', (browser) => {
  it('keeps the shading of a body of many shades', async () => {
    const shades = [
      rect(0, 0, 200, 200, 'fill="#888"'),
      rect(0, 0, 30, 200, 'fill="#ccc"'),
      rect(170, 0, 30, 200, 'fill="#444"'),
    ];
    await mount(browser, square(`<g id="a">${shades.join('')}</g>`), output(red), HOST);
    await show(browser, 'red');
    const colors = await colorAt(browser, [15, 99], [99, 99], [185, 99]);
    const [light, main, dark] = colors.map((color) => color.split(',').map(Number));
    expect(main).to.deep.equal([255, 0, 0]);
    expect(light[0]).to.equal(255);
    expect(light[1]).to.be.within(40, 200);
    expect(dark[0]).to.be.within(60, 215);
    expect(dark[1]).to.equal(0);
  });

  const reasons = [
    ['fill', tank(), 'hot', '“hot” is not a colour'],
    ['level', tank(), 'full', '“full” is not a number'],
    ['color', tank(), 'red', 'has no label'],
    ['text', rect(9, 9, 1, 99, 'id="a"'), 'Hall', 'has no label, and is too thin'],
    ['fill', '<image id="a" width="9" height="9"/>', 'red', 'is an image'],
    ['level', '<g id="a"/>', 50, 'is empty'],
    ['width', rect(9, 9, 0, 0, 'id="a"'), 50, 'has no size'],
    ['rotate', text('One <tspan id="a">word</tspan>'), 50, 'a part of a text'],
    ['fill', `<g display="none">${tank()}</g>`, 'red', 'is hidden'],
    ['fill', `<g opacity="0">${tank()}</g>`, 'red', 'lies in a clear group'],
    ['fill', tank('transform="translate(500)"'), 'red', 'lies outside'],
    ['level', tank('fill-opacity="0"'), 50, 'paints nothing'],
  ];
  for (const [bind, drawn, value, reason] of reasons) {
    it(`${bind} warns once that ${reason.replace(/^(?!“)/, 'its shape ')}`, async () => {
      await mount(browser, square(drawn), output({ bind }), HOST);
      for (const each of [value, '', value]) await show(browser, each);
      const heard = await browser.run(() => window.heard);
      expect(heard.map(({ code }) => code)).to.deep.equal(['binding-failed']);
      expect(heard[0].message).to.include(`“${bind}” of “a”`).and.include(reason);
    });
  }

  it('warns of limits that leave no range, but not of a scale that is turned around', async () => {
    const counts = [];
    for (const limits of [{ min: 950 }, { min: 5, max: 5 }, { min: 950, max: 0 }]) {
      await mount(browser, square(tank()), output({ bind: 'level', ...limits }), HOST);
      await show(browser, 990);
      counts.push(await browser.run(() => window.heard.length));
    }
    expect(counts).to.deep.equal([1, 1, 0]);
  });

  it('leaves the shape as drawn, with no box over it, when it is set to “none”', async () => {
    await mount(browser, square(tank()), output(red), HOST);
    await show(browser, 'red');
    await browser.run(() => void d.fields.findWhere({ name: 'a' }).set('bind', 'none'));
    expect(await colorAt(browser, [140, 140])).to.equal('0,0,255');
  });

  it('is on a shape that a click reaches under blended shading, or just beside its line', async () => {
    const shading = rect(0, 0, 200, 160, 'fill="#fff" style="mix-blend-mode:multiply"');
    const pipe = '<path id="pipe" d="M0 180H200" fill="none" stroke="#000"/>';
    await mount(browser, square(tank() + shading + pipe), output(red), HOST);
    await browser.run(() => void d.on('click:a click:pipe', ({ name }) => window.heard.push(name)));
    for (const y of [99, 178, 190]) await browser.click([99, y]);
    expect(await browser.run(() => window.heard)).to.deep.equal(['a', 'pipe']);
  });

  it('is on a shape that a click reaches under a glaze, and not under a solid gradient', async () => {
    const gradient = (id, opacity) =>
      `<linearGradient id="${id}"><stop/><stop offset="1" stop-opacity="${opacity}"/></linearGradient>
      <linearGradient id="${id}-placed" href="#${id}"/>`;
    const clicksUnder = async (paint) => {
      const cover = rect(0, 0, 200, 200, `fill="url(#${paint})"`);
      const paints = gradient('glaze', 0.1) + gradient('solid', 1);
      await mount(browser, square(paints + tank() + cover), output(red), HOST);
      await browser.run(() => void d.on('click:a', ({ name }) => window.heard.push(name)));
      await browser.click([99, 99]);
      return browser.run(() => window.heard.length);
    };
    const heard = [];
    for (const paint of ['glaze', 'glaze-placed', 'solid']) heard.push(await clicksUnder(paint));
    expect(heard).to.deep.equal([1, 1, 0]);
  });

  it('measures its own shape while mounting, and no other', async () => {
    await browser.open(HOST.body);
    const others = Array.from({ length: 50 }, (_, n) => rect(n, 0, 1, 9, `id="other${n}"`));
    const measured = await browser.run(
      async (svgContent) => {
        const ids = new Set();
        const watch = (owner, name, elementIn) => {
          const original = owner[name];
          owner[name] = function (...args) {
            ids.add(elementIn(this, args).id);
            return original.apply(this, args);
          };
        };
        for (const name of ['getBBox', 'getCTM', 'getScreenCTM']) {
          watch(SVGGraphicsElement.prototype, name, (element) => element);
        }
        watch(Element.prototype, 'getBoundingClientRect', (element) => element);
        watch(window, 'getComputedStyle', (_, [element]) => element);
        const bind = 'fill stroke level width height rotate opacity visible';
        await SvgWire.diagram('#host', { svgContent, fields: { a: { type: 'output', bind } } })
          .ready;
        return [...ids].filter((id) => /^(a|other\d+)$/.test(id));
      },
      square(others.join('') + tank() + others.join('')),
    );
    expect(measured).to.deep.equal(['a']);
  });
});
