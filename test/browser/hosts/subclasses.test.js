import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { HOST } from '../../support/diagram-page.js';
import { boxes } from '../../support/drawings.js';
import { recipe } from '../../support/recipes.js';

/** Runs in the page: subclasses each exported model and view, and reports on an instance. */
function subclassAll(manners) {
  const schema = SvgWire.readSchema('{"a":1}');
  const { source } = new SvgWire.Mapping({ source: schema, target: schema });
  const field = new SvgWire.Field({ name: 'x', type: 'input' });
  const needs = {
    DiagramView: [{ host: '#host' }],
    MapperView: [{ host: '#host' }],
    FieldView: [field, { options: {} }],
    Node: [source, { path: [], type: { kind: 'object' } }],
  };
  const subclass = {
    extend: (Parent, step) =>
      Parent.extend({
        initialize(...args) {
          Parent.prototype.initialize.apply(this, args);
          (this.steps ??= []).push(step);
        },
      }),
    class: (Parent, step) =>
      class extends Parent {
        initialize(...args) {
          super.initialize(...args);
          (this.steps ??= []).push(step);
        }
      },
  };
  const classes = Object.entries(SvgWire).filter(([, value]) => value.prototype?.listenTo);
  return classes.map(([name, Base]) => {
    const Child = manners.reduce((Parent, manner) => subclass[manner](Parent, manner), Base);
    const made = new Child(...(needs[name] ?? []));
    made.on('ping', () => made.steps.push('heard')).trigger('ping');
    return { name, steps: made.steps, isBoth: made instanceof Base && made instanceof Child };
  });
}

describeInChromium('Subclasses', (browser) => {
  beforeEach(() => browser.open(HOST));

  for (const manners of [['extend'], ['class'], ['extend', 'class', 'extend']]) {
    it(`of every model and view are made by ${manners.join(', then ')}`, async () => {
      const reports = await browser.run(subclassAll, manners);
      expect(reports.map(({ name }) => name)).to.include.members([
        'Field',
        'Connectors',
        'Mapping',
        'MapperView',
      ]);
      for (const { name, ...report } of reports) {
        expect(report, name).to.deep.equal({ steps: [...manners, 'heard'], isBoth: true });
      }
    });
  }

  it('keep their defaults, their statics and their own kind of member', async () => {
    const seen = await browser.run(() => {
      const Metric = SvgWire.Field.extend({ defaults: { unit: 'm' } }, { system: 'SI' });
      const Dashed = SvgWire.Connector.extend({});
      const Metrics = SvgWire.Fields.extend({ model: Metric });
      const Dashes = SvgWire.Connectors.extend({ model: Dashed });
      const ends = { from: { operator: 'a', port: 0 }, to: { operator: 'b', port: 0 } };
      return [
        Metric.extend({}).system,
        new Metrics([{ name: 'x', type: 'input' }]).input('x').get('unit'),
        new Dashes([ends]).findFromSource('a')[0] instanceof Dashed,
        new SvgWire.Fields([{}]).at(0) instanceof SvgWire.Field,
      ];
    });
    expect(seen).to.deep.equal(['SI', 'm', true, true]);
  });

  it('of Mapping find it whole in initialize, and come back from fromJSON', async () => {
    const seen = await browser.run(() => {
      const Counted = SvgWire.Mapping.extend({
        initialize() {
          this.added = 0;
          this.listenTo(this.connectors, 'add', () => this.added++);
        },
      });
      const schema = SvgWire.readSchema('{"a":1}');
      const mapping = Counted.fromJSON(new Counted({ source: schema, target: schema }).toJSON());
      mapping.connect(['a'], ['a']);
      return [mapping instanceof Counted, mapping.added];
    });
    expect(seen).to.deep.equal([true, 1]);
  });

  it('of DiagramView work as the manual shows', async () => {
    browser.server.put('/tank.svg', boxes('input-depth', 'Drain'));
    await browser.open(`${HOST}<script>${recipe('jquery', 'tank-view.js')}</script>`);
    await browser.run(() => window.tank.set({ depth: '2' }).ready);
    await browser.click('#Drain');
    expect(await browser.run(() => [window.tank.values(), document.title])).to.deep.equal([
      { depth: '0' },
      'Depth 0',
    ]);
  });
});
