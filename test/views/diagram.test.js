import { expect } from 'chai';
import { diagram, Field, parseSVG } from '../../lib/entries/diagram.ts';
import { enter, useDom } from '../support/dom.js';
import { box, boxes, control, svg } from '../support/drawings.js';
import { startServer } from '../support/server.js';

const textOf = (selector) => document.querySelector(selector)?.textContent;
const deferred = () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};

describe('A diagram', () => {
  useDom();
  let server;
  let heard;
  let views;
  before(async () => (server = await startServer()));
  after(() => server.close());
  beforeEach(() => ([heard, views] = [[], []]));
  afterEach(() => views.forEach((view) => view.remove()));

  async function mount(svgContent, options) {
    const view = diagram('#host', { svgContent, ...options });
    views.push(view.on('warning error', ({ code }) => heard.push(code)));
    await view.ready.catch(() => undefined);
    return view;
  }

  describe('with callbacks', () => {
    it('has a model and a foreignObject for each field, and computes its outputs', async () => {
      const calls = [];
      const view = await mount(boxes('input-a', 'output-a', 'output-b', 'output-c'), {
        defaultInputs: { a: '2' },
        onInputChange: (...args) => calls.push(args),
        onOutputCompute: ({ a }) => ({ a: a * 2, b: 'outranked', c: 'outranked' }),
        onOutputUpdate: { b: ({ a }) => `<${a}>` },
        outputValues: { c: 'fixed' },
      });
      view.on('change', (name, value, all) => calls.push([name, value, all]));
      expect(view.fields.every((field) => field instanceof Field)).to.equal(true);
      expect(view.outputs()).to.deep.equal({ a: 4, b: '<2>', c: 'fixed' });
      enter(control('a'), '5');
      expect(calls).to.deep.equal(Array(2).fill(['a', '5', { a: '5' }]));
      expect(textOf(control('b', 'output'))).to.equal('<5>');
      expect(view.reset().values()).to.deep.equal({ a: '2' });
      expect(document.querySelector(control('a')).value).to.equal('2');
    });

    it('never lets a stale answer overwrite a newer one, nor a throw stop it', async () => {
      const answers = [];
      const onOutputCompute = ({ a }) => {
        if (a === 'bad') throw new Error('No');
        return answers[answers.push(deferred()) - 1].promise;
      };
      const view = await mount(boxes('input-a', 'output-b'), { onOutputCompute });
      view.set({ a: 'bad' }).set({ a: 'old' }).set({ a: 'new' });
      answers[2].resolve({ b: 'new' });
      answers[1].resolve({ b: 'old' });
      answers[0].reject(new Error('Stale'));
      await new Promise(setImmediate);
      expect([view.outputs(), heard]).to.deep.equal([{ b: 'new' }, ['callback-failed']]);
    });

    it('draws by renderers, with or without hooks', async () => {
      const log = [];
      const view = await mount(boxes('input-a', 'output-b'), {
        onOutputCompute: ({ a }) => ({ b: a }),
        renderInput({ onChange }) {
          const element = Object.assign(document.createElement('button'), {
            onclick: () => onChange('x'),
          });
          return {
            element,
            update: ({ value }) => log.push(value),
            remove: () => log.push('removed'),
          };
        },
        renderOutput: ({ name, value }) =>
          Object.assign(document.createElement('b'), { textContent: `${name}=${value}` }),
      });
      document.querySelector('.sw-field button').click();
      expect(textOf('.sw-field b')).to.equal('b=x');
      view.remove();
      expect([log, document.querySelector('#host').innerHTML]).to.deep.equal([
        ['x', 'removed'],
        '',
      ]);
    });

    it('takes mappings, classes and styles as svg-interactive does', async () => {
      const drawing = svg(box('x', 0, 'class="f-a"') + box('y', 1, 'class="f-b"'));
      const { mappings } = parseSVG(drawing, {
        patterns: [{ attribute: 'class', prefix: 'f-', type: 'input' }],
      });
      const view = await mount(drawing, {
        mappings,
        className: 'one two',
        style: { maxWidth: 300 },
        inputClassName: 'big',
        inputStyle: { fontWeight: 700 },
      });
      expect(view.values()).to.deep.equal({ a: '', b: '' });
      expect([view.el.matches('.sw-diagram.one.two'), view.el.style.maxWidth]).to.deep.equal([
        true,
        '300px',
      ]);
      expect(document.querySelector('input.big').style.fontWeight).to.equal('700');
    });

    it('lists its fields, its errors and the names that did not match', async () => {
      let info;
      await mount(boxes('input-a', 'inptu-b'), {
        debug: true,
        fields: { gone: { min: 1 } },
        onDebugInfo: (given) => (info = given),
      });
      expect(info).to.deep.include({
        matchingMode: 'direct-id',
        totalFields: 1,
        outputFields: [],
        unmatched: ['inptu-b'],
      });
      expect(textOf('.sw-debug'))
        .to.include('inptu-b')
        .and.include(info.errors[0])
        .and.include('“gone”');
    });
  });

  it('keeps any name and value as text, and apart from another diagram’s', async () => {
    const drawing = boxes('input-__proto__', 'input-a&quot;] &lt;b>', 'output-constructor');
    const [one, other] = [
      await mount(drawing, { onOutputCompute: () => ({}) }),
      await mount(drawing),
    ];
    enter('.sw-input', '<img>');
    expect(Object.entries(one.values())).to.deep.equal([
      ['__proto__', '<img>'],
      ['a"] <b>', ''],
    ]);
    expect([Object.values(one.outputs()), Object.values(other.values())]).to.deep.equal([
      [''],
      ['', ''],
    ]);
    expect(one.shape('a"] <b>').localName).to.equal('rect');
  });

  describe('loading', () => {
    it('keeps values by name, set before it was ready or typed', async () => {
      const view = diagram('#host', { svgContent: boxes('input-a', 'input-b') }).set({
        a: 'early',
      });
      views.push(view);
      await view.ready;
      enter(control('b'), 'typed');
      await view.load(boxes('input-a'));
      await view.load(new Blob([boxes('input-b', 'input-c', 'input-a')]));
      expect(view.values()).to.deep.equal({ a: 'early', b: 'typed', c: '' });
    });

    it('shows a failure in the host, and leaves the old drawing and its values', async () => {
      const view = await mount(boxes('input-a'));
      enter(control('a'), 'kept');
      const error = await view.load(`${server.origin}/none.svg`).catch((thrown) => thrown);
      expect(error.message).to.match(/none\.svg.*404/);
      expect([textOf('[role=alert] span'), heard]).to.deep.equal([error.message, ['load-failed']]);
      expect(document.querySelector(control('a')).value).to.equal('kept');
      await view.load(boxes('input-a'));
      expect(textOf('[role=alert]')).to.equal(undefined);
    });

    it('rejects ready, and throws at once for a host that is not there', async () => {
      const { ready } = await mount('<html/>');
      expect(await ready.catch(({ code }) => code)).to.equal('not-svg');
      expect(() => diagram('#none')).to.throw(/“#none” is not in the page/);
    });

    it('loads nothing once it has been removed', async () => {
      const view = (await mount(boxes('input-a'))).remove();
      await view.load(boxes('input-b'));
      expect(view.el.innerHTML).to.equal('');
    });

    it('lets the later of two loads win', async () => {
      const view = await mount(boxes('input-a'));
      const slow = view.load(server.put('/slow.svg', boxes('input-slow'), { delay: 60 }));
      await Promise.all([slow, view.load(server.put('/quick.svg', boxes('input-quick')))]);
      expect([view.values(), heard]).to.deep.equal([{ quick: '' }, []]);
    });

    it('shows a drawing with no fields, and says how to name them unless none are wanted', async () => {
      await mount(svg('<rect/>', 'xmlns:inkscape="urn:i"'), { patterns: [] });
      expect(heard).to.deep.equal([]);
      const view = await mount(svg('<rect/>', 'xmlns:inkscape="urn:i"'));
      expect([heard, view.svg.isConnected]).to.deep.equal([['no-fields'], true]);
      expect(textOf('.sw-notice')).to.include('Object Properties');
    });
  });

  describe('with formulas', () => {
    const formulas = (table, inputs = ['a', 'b']) =>
      mount(
        boxes(
          ...inputs.map((name) => `input-${name}`),
          ...Object.keys(table).map((name) => `output-${name}`),
        ),
        {
          fields: Object.fromEntries(
            Object.entries(table).map(([name, formula]) => [name, { formula }]),
          ),
        },
      );

    it('counts typed text as numbers, reads other outputs, and leaves empty what lacks an input', async () => {
      const view = await formulas({ double: 'sum * 2', sum: 'a + b' });
      expect(view.set({ a: '0.1' }).outputs()).to.deep.equal({ double: '', sum: '' });
      expect(view.set({ b: '1,000.2' }).outputs()).to.deep.equal({ double: 2000.6, sum: 1000.3 });
    });

    it('gives no verdict on an empty input, unless the formula asks about one', async () => {
      const view = await formulas({
        verdict: 'IF(a > b, "Fail", "OK")',
        sum: 'SUM(a, b)',
        words: 'a & "-" & b',
        least: 'MIN(a, b)',
        stated: 'DEFAULT(a, 5)',
        asked: 'IF(EXISTS(a), a, "?")',
      });
      expect(view.outputs()).to.deep.equal({
        verdict: '',
        sum: '',
        words: '',
        least: '',
        stated: 5,
        asked: '?',
      });
      expect(view.set({ b: 2 }).outputs()).to.include({
        verdict: '',
        sum: 2,
        words: '-2',
        least: 2,
      });
    });

    it('recomputes only what depends on a change', async () => {
      const view = await formulas({ x: 'a * 2', y: 'b * 2' });
      view.set({ a: 1, b: 1 });
      view.fields.output('y').set('value', 'untouched');
      expect(view.set({ a: 2 }).outputs()).to.deep.equal({ x: 4, y: 'untouched' });
    });

    it('shows a cycle, an unknown name and a division by zero on that field alone', async () => {
      const view = await formulas({
        p: 'q',
        q: 'p + 1',
        after: 'p',
        typo: 'aa + 1',
        ratio: 'a / b',
        next: 'ratio + 1',
        fine: 'a + b',
      });
      view.set({ a: 1, b: 0 });
      const shown = (name) => textOf(control(name, 'output'));
      expect(['after', 'next', 'fine'].map(shown)).to.deep.equal(['', '', '1']);
      expect(shown('p')).to.match(/Circular.*“q”/);
      expect(shown('typo')).to.include('aa');
      expect(shown('ratio')).to.match(/zero/);
      expect([view.set({ b: 2 }).outputs().next, heard]).to.deep.equal([1.5, []]);
    });

    it('follows a chain of two thousand', async () => {
      const fields = Object.fromEntries(
        Array.from({ length: 2000 }, (_, n) => [`s${n + 1}`, { formula: `s${n} + 1` }]).reverse(),
      );
      const view = await mount(boxes('input-s0'), { fields });
      expect(view.set({ s0: 1 }).outputs().s2000).to.equal(2001);
    });
  });

  describe('with settings', () => {
    it('prefers the option to the attribute, and reports one that makes no sense', async () => {
      const view = await mount(
        svg(box('input-a', 0, 'data-control="number" data-min="1" data-max="5" data-step="soon"')),
        { fields: { a: { max: 9, maxx: 1 } } },
      );
      expect(view.fields.at(0).pick('control', 'min', 'max', 'step')).to.deep.equal({
        control: 'number',
        min: 1,
        max: 9,
      });
      expect(heard).to.deep.equal(['bad-setting', 'bad-setting']);
    });

    it('finds a field whose own name starts with input:', async () => {
      const view = await mount(boxes('input:a'), {
        patterns: [{ ids: ['input:a'], type: 'input' }],
        fields: { 'input:a': { value: 'x' } },
      });
      expect(view.values()).to.deep.equal({ 'input:a': 'x' });
    });

    it('explains each invalid value', async () => {
      const fields = {
        low: { control: 'number', min: 1.5, value: 1 },
        odd: { control: 'number', step: 0.1, value: 0.35 },
        fine: { control: 'number', step: 0.1, value: 0.3 },
        code: { pattern: '(a+)+', value: `${'a'.repeat(60)}!` },
        none: { required: true },
        size: { options: 'S,M', value: 'XL' },
        day: { control: 'date', value: '2026-02-30' },
      };
      expect((await mount(boxes(...Object.keys(fields)), { fields })).validate()).to.deep.equal({
        low: 'Enter 1.5 or more.',
        odd: 'Enter a value in steps of 0.1.',
        code: 'This is not in the expected form.',
        none: 'This is required.',
        size: '“XL” is not one of the options.',
        day: 'Enter a complete date.',
      });
    });

    it('saves them, and reads them back from an address', async () => {
      const options = {
        patterns: [{ regex: /^(.)$/, type: 'input' }],
        fields: { a: { control: 'number', value: 2 }, c: { formula: 'a * 3' } },
      };
      const saved = JSON.stringify(await mount(boxes('a'), options));
      const view = await mount(boxes('a'), {
        settings: server.put('/saved.json', `\uFEFF${saved}`),
        fields: { a: { value: 5 } },
      });
      expect(view.outputs()).to.deep.equal({ c: 15 });
    });

    it('refuses saved ones that are newer or damaged', async () => {
      for (const settings of [
        { svgwire: 'diagram', version: 2 },
        '{"svgwire":',
        { svgwire: 'diagram', version: 1, fields: [] },
      ]) {
        await mount(boxes('a'), { settings });
      }
      expect(heard).to.deep.equal(['newer-settings', 'bad-settings', 'bad-settings']);
    });
  });
});
