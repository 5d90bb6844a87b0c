import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { expectSameBox, mount } from '../../support/diagram-page.js';
import { svg } from '../../support/drawings.js';

const SIZE = 'viewBox="0 0 400 200"';
const RECT = '<rect class="it" x="10" y="10" width="100" height="30" fill="#eee"/>';
const namesOf = (browser) => browser.run(() => d.fields.map((field) => field.get('name')));

/** A shape called input-depth, as each tool writes that. */
const named = {
  D2: svg(`<g class="${btoa('plant.input-depth')}">${RECT}</g>`, `${SIZE} data-d2-version="0.7"`),
  PlantUML: svg(
    `<g data-entity="input-depth" id="ent2">${RECT}</g>`,
    `${SIZE} data-diagram-type="CLASS"`,
  ),
  'older PlantUML': svg(`<?plantuml 1.2023?><g id="elem_input-depth">${RECT}</g>`),
  ThingsBoard: svg(
    `<g tb:tag="input-depth">${RECT}</g>`,
    `${SIZE} xmlns:tb="https://thingsboard.io/svg"`,
  ),
  'bpmn.io': svg(`<g class="djs-element" data-element-id="input-depth">${RECT}</g>`),
  'Inkscape’s title': svg(
    `<g id="g12"><title>input-depth</title>${RECT}</g>`,
    `${SIZE} xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" inkscape:version="1.3"`,
  ),
};

describeInBrowsers('An export', (browser) => {
  for (const [tool, drawing] of Object.entries(named)) {
    it(`has its names read from ${tool}`, async () => {
      await mount(browser, drawing);
      expect(await namesOf(browser)).to.deep.equal(['depth']);
      await expectSameBox(browser, '.sw-input', '.it');
    });
  }

  it('from Graphviz has no field for an arrow between two fields', async () => {
    const part = (kind, title) => `<g class="${kind}"><title>${title}</title>${RECT}</g>`;
    const parts = [
      part('node', 'input&#45;depth'),
      part('node', 'output&#45;volume'),
      part('edge', 'input&#45;depth&#45;&gt;output&#45;volume'),
    ];
    await mount(browser, svg(`<g class="graph">${parts.join('')}</g>`));
    expect(await namesOf(browser)).to.deep.equal(['depth', 'volume']);
  });

  it('with preserveAspectRatio="none" fits inside a host of fixed height', async () => {
    const root = `width="400px" height="200px" ${SIZE} preserveAspectRatio="none"`;
    const body = '<div id="host" style="width:800px;height:100px"></div>';
    await mount(browser, svg(RECT, root), { patterns: [] }, { body });
    await expectSameBox(browser, '.it', { x: 305, y: 5, width: 50, height: 15 });
  });
});
