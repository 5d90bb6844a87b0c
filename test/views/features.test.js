import { expect } from 'chai';
import * as core from '../../lib/entries/core.ts';
import * as full from '../../lib/entries/diagram.ts';
import { calculate } from '../../lib/entries/engine.ts';
import * as builtIn from '../../lib/features/built-in.ts';
import { directory } from '../../lib/features/directory.ts';
import { useDom } from '../support/dom.js';
import { box, boxes, svg } from '../support/drawings.js';

describe('A diagram and its features', () => {
  useDom();
  let heard, views;
  beforeEach(() => ([heard, views] = [[], []]));
  afterEach(() => views.forEach((view) => view.remove()));

  function start(svgContent, options, { diagram } = core) {
    const view = diagram('#host', { svgContent, ...options });
    views.push(view.on('warning error', ({ code, message }) => heard.push(`${code}: ${message}`)));
    return view;
  }
  async function mount(...args) {
    const view = start(...args);
    await view.ready;
    return view;
  }
  const failureOf = (promise) =>
    promise.then(
      () => expect.fail('It worked.'),
      (error) => error,
    );
  const DRAWING = boxes('input-a', 'output-b');

  describe('in svgwire/core', () => {
    it('is a working form with no feature', async () => {
      const view = await mount(DRAWING, { onOutputCompute: ({ a }) => ({ b: `${a}!` }) });
      expect(view.set('a', 'hi').outputs()).to.eql({ b: 'hi!' });
      expect(heard).to.eql([]);
    });

    const callers = {
      formulas: { fields: { b: { formula: 'a' } } },
      bindings: { fields: { b: { colors: '0=red' } } },
      shapeControls: { fields: { a: { control: 'toggle' } } },
      menu: { menu: true },
      debug: { debug: true },
    };
    for (const [name, options] of Object.entries(callers)) {
      it(`names the feature ${name} until it is handed over, and needs no other`, async () => {
        const view = start(DRAWING, options);
        const { code, message } = await failureOf(view.ready);
        expect([code, message]).to.eql([
          'missing-feature',
          document.querySelector('.sw-notice span').textContent,
        ]);
        expect(message).to.include(`the feature “${builtIn[name].name}”`);
        await view.configure({ features: [builtIn[name]] });
        expect(view.fields).to.have.length(2);
        expect(heard.slice(1)).to.eql([]);
      });
    }

    for (const gesture of ['zoom', 'select']) {
      it(`names the feature of the option ${gesture}`, async () => {
        const { message } = await failureOf(start(DRAWING, { [gesture]: true }).ready);
        expect(message).to.include(`The option “${gesture}” needs the feature “${gesture}”`);
      });
    }

    it('names the feature of each method that has none', async () => {
      const view = await mount(DRAWING);
      for (const [feature, { method = [] }] of Object.entries(directory)) {
        for (const name of method) {
          const { message } = await failureOf((async () => view[name]())());
          expect(message).to.include(`“${name}” needs the feature “${feature}”`);
        }
      }
    });

    it('names the feature of a formula that code sets later, and of an added switch', async () => {
      const view = await mount(DRAWING, { features: [builtIn.additions] });
      expect(() => view.addSwitch('pump', { x: 0, y: 0 })).to.throw('“shape-controls”');
      expect(document.querySelector('.sw-switch')).to.equal(null);
      await view.configure({});
      view.fields.output('b').set('formula', 'a');
      await new Promise((done) => setTimeout(done));
      expect(heard.join()).to.include('“formula” needs the feature “formulas”');
    });
  });

  it('has a directory that lists every built-in feature, with its controls and bindings', () => {
    const features = Object.values(builtIn);
    expect(Object.keys(directory)).to.have.members(features.map(({ name }) => name));
    for (const { name, controls = {}, bindings = {} } of features) {
      expect(directory[name].control ?? [], name).to.have.members(Object.keys(controls));
      expect(directory[name].binding ?? [], name).to.have.members(Object.keys(bindings));
    }
  });

  it('runs and undoes each hook in turn, and keeps the old scene when a plan is refused', async () => {
    const log = [];
    const logged = (name) => () => {
      log.push(name);
      return () => log.push(`${name} ends`);
    };
    let refuses = false;
    const feature = {
      name: 'log',
      attach(_, hooks) {
        hooks.onConfigure(logged('options'));
        hooks.onScene(logged('scene'));
        hooks.onPlan(() => {
          if (refuses) throw new Error('No.');
          return () => log.push('plan taken');
        });
        return logged('attach')();
      },
    };
    const view = await mount(DRAWING, { features: [feature] });
    expect(log.splice(0)).to.eql(['attach', 'options', 'plan taken', 'scene']);
    refuses = true;
    expect((await failureOf(view.load(boxes('input-c')))).message).to.include('No.');
    expect([view.values(), log]).to.eql([{ a: '' }, []]);
    await view.configure({ features: [] });
    expect(log).to.eql(['attach ends', 'scene ends', 'options ends']);
  });

  it('gives what use was given to later diagrams and to one that is loading, but not to one that is shown', async () => {
    const attached = [];
    const shown = await mount(DRAWING);
    const loading = start(DRAWING);
    core.use({ name: 'count', attach: (diagram) => void attached.push(diagram) });
    try {
      const later = start(DRAWING, {}, full);
      await Promise.all([shown.configure({}), loading.ready, later.ready]);
      expect(attached).to.have.members([loading, later]);
    } finally {
      core.use({ name: 'count' });
    }
  });

  it('goes on when a feature throws, and says which', async () => {
    const boom = () => expect.fail('Boom');
    const feature = {
      name: 'bad',
      bindings: { early: boom, late: () => boom },
      controls: { box: { inBox: boom } },
      attach: (_, hooks) => hooks.onScene(boom),
    };
    const fields = { a: { control: 'box' }, b: { bind: 'early late' } };
    const view = await mount(DRAWING, { features: [feature], fields });
    expect(view.set('a', 'x').values()).to.eql({ a: 'x' });
    expect(
      heard.map((line) => line.replace(/^callback-failed: | failed: Boom$/g, '')),
    ).to.have.members([
      'The binding “early”',
      'Showing “b”',
      'The control “box”',
      'The feature “bad”',
    ]);
  });

  it('refuses a malformed feature, and says what is wrong', () => {
    const cases = [
      [{}, 'with a name'],
      [{ name: 'x', attach: 1 }, 'attach must be a function'],
      [{ name: 'x', bindings: { y: {} } }, 'the binding “y”'],
      [{ name: 'x', controls: { y: () => 1 } }, 'inBox or onShapes'],
      [{ name: 'x', controls: { y: { like: 'money', inBox() {} } } }, 'must be one of text'],
      [{ name: 'x', settings: { myInk: String } }, 'lower case'],
    ];
    for (const [feature, words] of cases) {
      expect(() => core.use(feature)).to.throw(words);
      expect(() => start(DRAWING, { features: [feature] })).to.throw(words);
    }
  });

  it('leaves nothing in the host when it refuses a feature', () => {
    expect(() => start(DRAWING, { features: ['zoom'] })).to.throw('A feature is an object');
    expect(document.querySelector('.sw-diagram')).to.equal(null);
  });

  it('checks an outside control as the one that it is like, in the page and on a server', async () => {
    const features = [
      {
        name: 'dial',
        settings: { ticks: Number },
        controls: { dial: { like: 'number', inBox: () => () => {} } },
      },
    ];
    const drawing = svg(box('level', 0, 'data-control="dial" data-max="5" data-ticks="3"'));
    const view = await mount(drawing, { features });
    expect(view.set('level', '7').values()).to.eql({ level: 7 });
    expect(view.fields.input('level').get('ticks')).to.equal(3);
    const { values, errors } = calculate(view.definition(), { level: '7' }, { features });
    expect([values, errors]).to.eql([{ level: 7 }, { level: 'Enter 5 or less.' }]);
    expect(view.validate()).to.eql(errors);
  });

  it('lets a rule compute before the page hears of a change', async () => {
    const attach = ({ fields }, hooks) =>
      hooks.addRule({
        finish: () => fields.output('b').assign(fields.input('a').get('value').length),
      });
    const view = await mount(DRAWING, { features: [{ name: 'length', attach }] });
    view.on('change', () => heard.push(view.outputs())).set('a', 'four');
    expect(heard).to.eql([{ b: 4 }]);
  });

  describe('keeps its contracts', () => {
    it('sets inputs from what is fed before it is ready, in the order of the calls', async () => {
      const view = start(boxes('input-a', 'input-c', 'input-d', 'output-b'));
      await view.feed({ a: 1, d: 1 }).feed({ b: 2, c: 3 }).set('d', 4).ready;
      expect([view.values(), view.outputs()]).to.eql([{ a: '1', c: '3', d: '4' }, { b: 2 }]);
      await view.set('c', 5).configure({});
      expect(view.values().c).to.equal('5');
    });

    it('saves the flags of a regular expression', async () => {
      const drawing = boxes('IN-code');
      const patterns = [{ regex: /^in-(.+)/i, type: 'input' }];
      const first = await mount(drawing, { patterns, fields: { code: { pattern: /[a-c]+/i } } });
      const second = await mount(drawing, { settings: JSON.stringify(first) });
      expect(second.set('code', 'ABC').validate()).to.eql({});
      expect(second.set('code', 'XYZ').validate()).to.have.keys('code');
      expect(heard).to.eql([]);
    });

    it('sends svgwire:select, out of a shadow root too', async () => {
      const shadow = document.querySelector('#host').attachShadow({ mode: 'open' });
      const view = core.diagram(shadow.appendChild(document.createElement('div')), {
        svgContent: DRAWING,
      });
      views.push(view);
      await view.ready;
      const note = ({ detail }) => heard.push(detail.fields.map((field) => field.get('name')));
      document.addEventListener('svgwire:select', note, { once: true });
      view.select(['b']);
      expect(heard).to.eql([['b']]);
    });
  });
});
