// One look can be written in endless ways. However a shape is placed, clipped and styled, it must
// look the same when driven as the same shape that is written plainly.
import { expect } from 'chai';
import fc from 'fast-check';
import { describeInBrowsers } from '../../support/browser/index.js';
import { square } from '../../support/driven-look.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { difference, picture } from '../../support/pictures.js';
import { IDENTITY, invert, multiply, transformPoint } from '../../../lib/base/geometry';

/** A flag, which no turn or flip leaves the same, and a window that cuts its foot off. */
const FLAG = [
  [60, 40],
  [150, 60],
  [90, 95],
  [120, 160],
  [60, 160],
];
const WINDOW = [
  [0, 0],
  [200, 0],
  [200, 130],
  [0, 130],
];
const CUT_FLAG = [...FLAG.slice(0, 3), [90 + (30 * 35) / 65, 130], [60, 130]];
const LONGEST_EDGE = 120;

const pointsText = (points, matrix = IDENTITY) =>
  points.map(([x, y]) => Object.values(transformPoint({ x, y }, matrix)).join()).join(' ');
const matrixText = ({ a, b, c, d, e, f }) =>
  `matrix(${[a, b, c, d, e, f].map((n) => n.toFixed(9))})`;

const matrices = fc
  .record({
    degrees: fc.oneof(fc.constantFrom(0, 90, 180), fc.integer({ min: 0, max: 359 })),
    a: fc.constantFrom(1, -1, 0.25, 3),
    d: fc.constantFrom(1, -1, 0.5, -2),
    c: fc.constantFrom(0, 0, 0.5),
    e: fc.integer({ min: -300, max: 300 }),
    f: fc.integer({ min: -300, max: 300 }),
  })
  .map(({ degrees, ...rest }) => {
    const [cos, sin] = [Math.cos, Math.sin].map((each) => each((degrees * Math.PI) / 180));
    return multiply({ ...IDENTITY, a: cos, b: sin, c: -sin, d: cos }, { ...IDENTITY, ...rest });
  });

const ways = fc.record({
  outer: matrices,
  own: matrices,
  placed: fc.constantFrom('attribute', 'rule', 'origin'),
  painted: fc.constantFrom('attribute', 'style', 'rule', 'important', 'parent', 'currentColor'),
  clipped: fc.constantFrom('not', 'attribute', 'rule', 'parent'),
  built: fc.constantFrom('polygon', 'path', 'group', 'use'),
});

const drives = fc.oneof(
  fc.record({
    bind: fc.constant('level'),
    from: fc.constantFrom('bottom', 'top', 'left', 'right'),
    value: fc.integer({ min: 10, max: 90 }),
  }),
  fc.record({
    bind: fc.constantFrom('width', 'height', 'opacity', 'rotate', 'level rotate', 'width level'),
    value: fc.integer({ min: 10, max: 80 }),
  }),
  fc.constantFrom({ bind: 'fill', value: 'red' }, { bind: 'visible', value: false }),
);

function written({ outer, own, placed, painted, clipped, built }) {
  const toOwn = invert(multiply(outer, own));
  const points = pointsText(FLAG, toOwn);
  const shift = (by) => ({ ...IDENTITY, e: by, f: by });
  const aboutOrigin = multiply(shift(-40), multiply(own, shift(40)));
  const rules = [
    placed === 'rule' && `#a{transform:${matrixText(own)}}`,
    placed === 'origin' && `#a{transform-origin:40px 40px;transform:${matrixText(aboutOrigin)}}`,
    painted === 'rule' && '.paint{fill:blue}',
    painted === 'important' && '.paint{fill:blue!important}',
    clipped === 'rule' && '#a{clip-path:url(#window)}',
  ];
  const paint = {
    attribute: 'fill="blue"',
    style: 'style="fill:blue" fill="green"',
    currentColor: 'fill="currentColor" color="blue"',
  }[painted];
  const leaf = `class="paint" ${paint ?? ''}`;
  const shape = `id="a" ${placed === 'attribute' ? `transform="${matrixText(own)}"` : ''}
    ${clipped === 'attribute' ? 'clip-path="url(#window)"' : ''}`;
  const figure = {
    polygon: `<polygon ${shape} ${leaf} points="${points}"/>`,
    path: `<path ${shape} ${leaf} d="M${points}z"/>`,
    group: `<g ${shape}><polygon ${leaf} points="${points}"/></g>`,
    use: `<defs><polygon id="flag" ${leaf} points="${points}"/></defs><use ${shape} href="#flag"/>`,
  }[built];
  const window = pointsText(WINDOW, clipped === 'parent' ? invert(outer) : toOwn);
  return `<style>${rules.filter(Boolean).join('')}</style>
    <clipPath id="window"><polygon points="${window}"/></clipPath>
    <g transform="${matrixText(outer)}" ${painted === 'parent' ? 'fill="blue"' : ''}
      ${clipped === 'parent' ? 'clip-path="url(#window)"' : ''}>${figure}</g>`;
}

/** A clip of the shape's own goes with it. One around it stays, as a frame does. */
function plainly({ clipped }, { bind }) {
  const flag = (points) => `<polygon id="a" fill="blue" points="${pointsText(points)}"/>`;
  if (clipped === 'parent' && /rotate|width|height/.test(bind)) {
    return `<clipPath id="window"><polygon points="${pointsText(WINDOW)}"/></clipPath>
      <g clip-path="url(#window)">${flag(FLAG)}</g>`;
  }
  return flag(clipped === 'not' ? FLAG : CUT_FLAG);
}

/** Runs in the page. */
async function showAll(drawings, { value, ...settings }) {
  for (const view of window.views ?? []) view.remove();
  const fields = { a: { type: 'output', ...settings } };
  window.views = drawings.map((svgContent, place) =>
    SvgWire.diagram(document.body.children[place], { svgContent, fields }),
  );
  for (const view of window.views) {
    await view.ready;
    view.set({ a: value });
  }
}

describeInBrowsers('A shape that is written in a random way', (browser) => {
  it('looks the same when driven as one that is written plainly', async function () {
    this.timeout(0);
    await browser.open('<div style="float:left;width:200px"></div>'.repeat(2));
    const property = fc.asyncProperty(ways, drives, async (way, drive) => {
      await browser.run(showAll, [plainly(way, drive), written(way)].map(square), { ...drive });
      await browser.frame();
      const shot = picture(await browser.screenshot());
      const [plain, other] = [0, 200].map((x) => shot.part({ x, width: 200, height: 200 }));
      // An engine smooths the edge of a turned clip, and not that of an upright one.
      expect(difference(plain, other) * 200 ** 2).to.be.at.most(LONGEST_EDGE);
    });
    await fc.assert(property, { ...fuzzOptions(60), endOnFailure: true });
  });
});
