import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { diagram, Mapping, readSchema, transform } from '../../lib/entries/index.ts';
import { useDom } from '../support/dom.js';
import { boxes } from '../support/drawings.js';

describe('Data and a diagram', () => {
  useDom();
  let view;
  afterEach(() => view.remove());
  const mount = (svgContent, options) =>
    (view = diagram('#host', { svgContent, ...options })).ready;

  it('meet by name and by path where there is no wiring, even before the drawing is there', async () => {
    const ready = mount(boxes('output-level', 'output-pump.rpm', 'output-twice'), {
      fields: { twice: { formula: 'level * 2' } },
    });
    view.feed({ level: 3, other: 1 });
    await ready;
    expect(view.feed('{"pump":{"rpm":900}}').outputs()).to.deep.equal({
      level: 3,
      'pump.rpm': 900,
      twice: 6,
    });
    expect(() => view.feed('{')).to.throw(/not JSON/);
  });

  it('meet through the wiring in settings of version 1', async () => {
    const outputs = ['title', 'mercury', 'celsius', 'drop', 'humidity', 'vane', 'gust'].map(
      (name) => `output-${name}`,
    );
    const settings = JSON.parse(readFileSync('test/views/samples/diagram-v1.json', 'utf8'));
    await mount(boxes('input-correction', ...outputs), { settings });
    view.feed({
      site: { name: 'Pier' },
      air: { fahrenheit: 68, humidity: 40 },
      wind: { bearing: 90, gusts: [3, 8] },
    });
    expect(view.set({ correction: 1 }).outputs()).to.deep.equal({
      title: 'Pier',
      mercury: 21,
      celsius: 21,
      drop: 40,
      humidity: 40,
      vane: 90,
      gust: 8,
    });
    expect(view.toJSON()).to.deep.equal(settings);
  });

  it('go the other way, from the form to a back end’s XML', async () => {
    await mount(boxes('input-who', 'input-qty'), { fields: { qty: { control: 'number' } } });
    const mapping = new Mapping({
      source: view.schema(),
      target: readSchema('<Order by="x"><Count>1</Count></Order>'),
    });
    mapping.connect(['who'], ['Order', '@by']);
    mapping.setFormula(['Order', 'Count'], 'qty * 2');
    const xml = transform(mapping, JSON.stringify(view.set({ who: 'A & B', qty: 2 }).values()));
    expect(xml.replace(/>\s+/g, '>')).to.include('<Order by="A &amp; B"><Count>4</Count></Order>');
  });
});
