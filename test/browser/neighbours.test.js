import { expect } from 'chai';
import { describeInChromium } from '../support/browser/index.js';
import { box, svg } from '../support/drawings.js';

const drawing = svg(
  `<path id="rail" d="M10 100H390" stroke="#000"/><circle id="input-a" cx="10" cy="100" r="9" fill="red"
    data-control="slider" data-track="rail"/>${box('input-b')}${box('output-c', 1)}`,
);

/** Shows the widgets that are named, and gives how each element of the first one looks. */
async function look(svgContent, names) {
  const widgets = {
    drawing: (host) => SvgWire.diagram(host, { svgContent }),
    list: (host) => SvgWire.diagram(host, { svgContent, view: 'list' }),
    mapper(host) {
      const schema = SvgWire.readSchema('{"id": 1, "tags": ["a"]}');
      const mapping = new SvgWire.Mapping({ source: schema, target: schema });
      mapping.connect(['tags'], ['tags']);
      return SvgWire.mapper(host, { mapping });
    },
  };
  for (const name of names) {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = 'position: absolute; width: 1000px; height: 700px';
    await widgets[name](host).ready;
  }
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const properties = ['display', 'position', 'fill', 'stroke', 'font', 'padding', 'cursor'];
  return [
    ...document.querySelectorAll(
      'body > div:first-of-type :is(circle, .sw-row, .sw-anchor, input)',
    ),
  ].map((element) =>
    properties.map((name) => getComputedStyle(element).getPropertyValue(name)).join(' | '),
  );
}

describeInChromium('Widgets on one page', (browser) => {
  for (const [first, other] of [
    ['drawing', 'mapper'],
    ['list', 'mapper'],
    ['mapper', 'list'],
  ]) {
    it(`leave a ${first} as it looks alone, beside a ${other}`, async () => {
      await browser.open();
      const alone = await browser.run(look, drawing, [first]);
      await browser.open();
      expect(alone).not.to.eql([]);
      expect(await browser.run(look, drawing, [first, other])).to.eql(alone);
    });
  }
});
