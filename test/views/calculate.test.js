import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { diagram } from '../../lib/entries/diagram.ts';
import { calculate } from '../../lib/entries/engine.ts';
import { enter, useDom } from '../support/dom.js';
import { box, boxes, control, svg } from '../support/drawings.js';
import { fuzzOptions } from '../support/fuzz.js';
import { errorOf } from '../support/mapping.js';

const quote = svg(
  [
    box('input-qty', 0, 'data-control="number" data-min="1" data-step="1" data-required=""'),
    box('input-width', 1),
    box('input-code', 2, 'data-pattern="[A-Z]{2}"'),
    box('input-day', 3, 'data-control="date" data-min="2026-01-01"'),
    box('input-wood', 4, 'data-options="oak=Oak, ash=Ash"'),
    box('input-rush', 5, 'data-control="checkbox"'),
    box('input-rate', 6, 'data-control="number" data-value="19" data-disabled=""'),
    box('input-share', 7, 'data-control="range"'),
    box('A1', 8, 'data-choice="seats" data-multiple=""'),
    box('A2', 9, 'data-choice="seats"'),
    box('A3', 10, 'data-choice="seats" data-disabled=""'),
    box('output-net', 11, 'data-formula="qty * TIER(qty, {0: 9.5, 50: 8}) * IF(rush, 2, 1)"'),
    box('output-gross', 12, 'data-formula="net * (1 + rate%) + COUNT(seats)" data-format="EUR"'),
    box('output-each', 13, 'data-formula="net / width"'),
    box('output-due', 14, `data-formula='day + SWITCH(wood, "oak", 30, 10)'`),
  ].join(''),
);

describe('A calculator', () => {
  useDom();
  let view;
  let warnings;
  afterEach(() => view.remove());

  async function mount(svgContent, options) {
    warnings = [];
    view = diagram('#host', { svgContent, ...options });
    view.on('warning', ({ message }) => warnings.push(message));
    await view.ready;
    return JSON.stringify(view.definition());
  }

  const shown = (name) => document.querySelector(control(name, 'output'));

  describe('on a page', () => {
    it('gives its formulas the functions, parameters and date order of its options', async () => {
      const fields = { x: { formula: 'CALL("twice", MONTH(a)) + PARAMETER("p")' } };
      const options = {
        functions: { twice: (n) => n * 2 },
        parameters: { p: 100 },
        dateOrder: 'dmy',
      };
      await mount(boxes('input-a', 'output-x'), { fields, ...options });
      expect(view.set({ a: '03/04/2026' }).outputs()).to.eql({ x: 108 });
      await view.configure({ dateOrder: 'mdy' });
      expect(view.outputs()).to.eql({ x: 106 });
    });

    it('reads the clock once for each change, and keeps its id', async () => {
      let ticks = 0;
      const fields = {
        x: { formula: 'TOEPOCH(NOW())' },
        y: { formula: 'TOEPOCH(NOW())' },
        id: { formula: 'UUID()' },
      };
      await mount(boxes('input-a'), { fields, now: () => ++ticks * 1000 });
      const { id } = view.outputs();
      expect(view.set({ a: 1 }).outputs()).to.eql({ x: ticks, y: ticks, id });
      expect(ticks).to.equal(2);
    });

    it('takes the visitor’s zone only if it asks the time', async () => {
      const zoneWith = async (formula) => {
        view?.remove();
        return JSON.parse(await mount(boxes('output-x'), { fields: { x: { formula } } })).timeZone;
      };
      expect(await zoneWith('TODAY()')).to.equal(
        new Intl.DateTimeFormat().resolvedOptions().timeZone,
      );
      expect(await zoneWith('1')).to.equal(undefined);
    });

    it('shows a format’s colour, and takes it away again', async () => {
      await mount(boxes('input-a', 'output-x'), {
        fields: { x: { formula: 'a', format: '0.0;[Red](0.0)' } },
      });
      const look = (a) => view.set({ a }) && [shown('x').textContent, shown('x').style.color];
      expect([look(-5), look(5)]).to.eql([
        ['(5.0)', 'red'],
        ['5.0', ''],
      ]);
    });

    it('warns of a format that it cannot honour, and shows the plain value', async () => {
      const fields = {
        a: { control: 'number', format: '# ?/8' },
        x: { formula: 'a', format: '#.##0,00' },
      };
      await mount(boxes('input-a', 'output-x'), { fields });
      enter(control('a'), '1234.5');
      expect(shown('x').textContent).to.equal('1,234.5');
      expect(warnings.join()).to.include('"# ?/8"').and.include('"#.##0,00"');
    });
  });

  describe('on a server', () => {
    it('has the page’s values, outputs and errors for whatever its form sends', async () => {
      document.body.innerHTML = '<form lang="de"><div id="host"></div></form>';
      const definition = await mount(quote);
      const typed = fc.record({
        qty: fc.constantFrom('', 0, 3, 2.5, 1200, 'viele'),
        width: fc.constantFrom('', '0', '1,5', '1.250', 'x'),
        code: fc.constantFrom('', 'DE', 'de'),
        day: fc.constantFrom('', '2026-01-31', '2025-01-31'),
        wood: fc.constantFrom('oak', 'ash'),
        rush: fc.boolean(),
        seats: fc.subarray(['A1', 'A2']),
      });
      const holds = (values) => {
        view.set(values);
        const problems = view.fields.filter((field) => field.problem());
        const errors = Object.fromEntries(
          problems.map((field) => [field.get('name'), field.problem()]),
        );
        const sent = new URLSearchParams([...new window.FormData(document.querySelector('form'))]);
        expect(calculate(definition, sent)).to.eql({
          values: view.values(),
          outputs: view.outputs(),
          errors,
        });
      };
      fc.assert(fc.property(typed, holds), fuzzOptions(100));
    });

    it('trusts no output, disabled input or value that a control could not send', async () => {
      const definition = await mount(quote);
      const honest = calculate(definition, {
        qty: '10',
        rate: '0',
        net: '1',
        gross: 1,
        token: 'x',
      });
      expect([honest.outputs.gross, honest.values.rate, honest.errors]).to.eql([113.05, 19, {}]);
      const forged = {
        qty: ['1'],
        width: Object.create(null),
        wood: 'gold',
        rush: 'maybe',
        share: 101,
        seats: 'A3',
      };
      const { errors, outputs } = calculate(definition, forged);
      expect(errors).to.have.keys(Object.keys(forged));
      expect(outputs).to.eql({ net: '', gross: '', each: '', due: '' });
    });

    it('asks for an input only while a switch shows it', async () => {
      const drawing = svg(`${box('input-post', 0, 'data-control="checkbox"')}
        <g id="output-parcel" data-formula="post" data-bind="visible">${box('input-zip', 1, 'data-required="" data-pattern="\\d+"')}</g>`);
      const definition = await mount(drawing);
      expect(calculate(definition, { post: 'true' }).errors).to.have.keys('zip');
      expect(calculate(definition, { zip: 'x' })).to.deep.include({
        errors: {},
        values: { post: false, zip: '' },
      });
    });

    it('gives a definition that serves as the settings of the same drawing', async () => {
      const settings = await mount(quote, { fields: { qty: { value: 2 } } });
      const before = view.outputs();
      view.remove();
      expect(await mount(quote, { settings })).to.equal(settings);
      expect([view.outputs(), warnings]).to.eql([before, []]);
    });

    it('computes the beam of the demo', async () => {
      const settings = readFileSync('demo/examples/beam.json', 'utf8');
      const definition = await mount(readFileSync('demo/examples/beam.svg', 'utf8'), { settings });
      expect(calculate(definition, { load: '9' }).outputs).to.eql(view.set({ load: 9 }).outputs());
      expect(view.outputs().moment).to.equal(8.1);
    });

    it('refuses settings that it would have to ignore, and a callback that it would have to wait for', async () => {
      const definition = JSON.parse(await mount(quote));
      expect(
        errorOf(() => calculate({ ...definition, fields: { a: { max: 'ten' } } })).code,
      ).to.equal('bad-setting');
      expect(errorOf(() => calculate({ ...definition, version: 2 })).code).to.equal(
        'newer-settings',
      );
      expect(
        errorOf(() => calculate(definition, {}, { onOutputCompute: async () => ({}) })).code,
      ).to.equal('callback-failed');
    });
  });
});
