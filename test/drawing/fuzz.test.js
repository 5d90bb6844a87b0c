import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../lib/base/errors.ts';
import { diagram, parseSVG } from '../../lib/entries/diagram.ts';
import { useDom } from '../support/dom.js';
import { box, drawio } from '../support/drawings.js';
import { mutated, fuzzOptions } from '../support/fuzz.js';

const cells = [
  { id: 'a', x: 1, y: 2, label: 'A' },
  {
    id: 'b',
    parent: 'a',
    x: 3,
    y: 4,
    properties: { 'data-id': 'input-b', control: 'number', min: '1' },
  },
];

describe('Damaged input gives a result or an SvgWireError', () => {
  useDom();

  it('in a draw.io export', () => {
    const samples = [{}, { packed: true }, { cellIds: false }].map((variant) =>
      drawio([cells], variant),
    );
    fc.assert(
      fc.property(fc.constantFrom(...samples).chain(mutated), (text) => {
        for (const error of parseSVG(text).errors) expect(error).to.be.instanceOf(SvgWireError);
      }),
      fuzzOptions(200),
    );
  });

  it('in saved settings', async () => {
    const fields = {
      a: { control: 'number', min: 0, format: '0.0', unit: 'm' },
      b: { formula: 'a * 2', colors: '0=red' },
      c: { options: ['x', 'y'], pattern: 'x+' },
    };
    const saved = JSON.stringify({
      svgwire: 'diagram',
      version: 1,
      theme: 'minimal',
      locale: 'de',
      patterns: [{ regex: '^in-(.+)', type: 'input' }],
      fields,
    });
    const values = fc.dictionary(
      fc.constantFrom(
        'control',
        'value',
        'options',
        'format',
        'bind',
        'shape',
        'states',
        'min',
        'step',
        'scale',
        'type',
      ),
      fc.oneof(
        fc.jsonValue({ maxDepth: 1 }),
        fc.constantFrom('select', 'choice', 'toggle', 'range', 'level', 'input'),
      ),
    );
    const odd = values.map((a) =>
      JSON.stringify({ svgwire: 'diagram', version: 1, fields: { a } }),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          mutated(saved).map((text) => `{${text.slice(1)}`),
          odd,
        ),
        async (settings) => {
          const view = diagram('#host', {
            settings,
            svgContent: `<svg>${box('in-a')}${box('a')}${box('b')}${box('c')}</svg>`,
          });
          const errors = [];
          view.on('error', (error) => errors.push(error));
          await view.ready.catch(() => undefined);
          view.remove();
          // These two codes wrap whatever else was thrown.
          expect(errors.filter(({ code }) => /^(load|callback)-failed$/.test(code))).to.deep.equal(
            [],
          );
        },
      ),
      fuzzOptions(120),
    );
  });
});
