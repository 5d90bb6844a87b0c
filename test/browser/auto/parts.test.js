/* global diagram */
import { expect } from 'chai';
import { Mapping, readSchema } from '../../../lib/entries/engine.js';
import { boxes, fetchedFiles, openAuto, showDiagram, shows } from '../../support/auto-pages.js';
import { describeInBrowsers } from '../../support/browser/index.js';

const sample = '{"id": "ab", "day": "2026-03-04"}';

function savedWith(formula) {
  const mapping = new Mapping({ source: readSchema(sample), target: readSchema('{"id": "x"}') });
  if (formula) mapping.setFormula(['id'], formula);
  return mapping.toJSON();
}

describeInBrowsers('In dist/auto,', (browser) => {
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));
  const hasFetched = (name) => fetchedFiles(browser).some((path) => path.includes(`/${name}-`));

  it('jQuery has the mapper’s plug-in, which says what to load', async () => {
    await openAuto(browser, '<script src="/node_modules/jquery/dist/jquery.js"></script><p></p>');
    await browser.run(() => SvgWire.load('jquery'));
    const mount = () => {
      try {
        return window.$('p').svgwireMapper({}).find('.sw-mapper').length;
      } catch ({ message }) {
        return message;
      }
    };
    expect(await browser.run(mount)).to.include("SvgWire.load('mapper')");
    await browser.run(() => SvgWire.load('mapper'));
    expect(await browser.run(mount)).to.equal(1);
  });

  describe('a diagram', () => {
    beforeEach(() => openAuto(browser));
    const show = (fields, more) =>
      showDiagram(browser, { svgContent: boxes('input-a', 'output-b'), fields, ...more });
    const resultOf = (a) => browser.run((a) => diagram.set({ a }).outputs().b, a);

    it('has the code for dates at once where it has a date input', async () => {
      await show({ a: { control: 'date' }, b: { formula: 'a + 30' } });
      expect(await resultOf('2026-03-04')).to.equal('2026-04-03');
    });

    it('fetches that code when a text turns out to be a date, even inside IFERROR', async () => {
      await show({ b: { formula: 'IFERROR(IF(a > "1 May 2026", "late", a + 1), "failed")' } });
      expect(hasFetched('dates')).to.equal(false);
      expect(await resultOf('2026-03-04')).to.equal('');
      await browser.until(() => diagram.outputs().b === '2026-03-05');
    });

    it('has a result from a starting value that is a date when it is ready', async () => {
      const outputs = await browser.run(
        async (svgContent) => {
          const fields = { a: { value: '2026-03-04' }, b: { formula: 'a + 30' } };
          const view = SvgWire.diagram('#host', { svgContent, fields });
          await view.ready;
          return view.outputs();
        },
        boxes('input-a', 'output-b'),
      );
      expect(outputs).to.eql({ b: '2026-04-03' });
    });

    it('has dates and patterns at once after they are loaded by name', async () => {
      await browser.run(() => SvgWire.load('operators', 'regex'));
      await show({ b: { formula: 'a + 30' } });
      expect(await resultOf('2026-03-04')).to.equal('2026-04-03');
      const check = () => diagram.fields.input('a').set('pattern', 'x') && diagram.validate();
      expect(await browser.run(check)).to.eql({ a: 'This is not in the expected form.' });
    });

    it('fetches what a field needs that a feature adds to each scene', async () => {
      await browser.run(
        (svgContent) => {
          window.scenes = 0;
          const add = (scene) => {
            window.scenes++;
            scene.addField('b', { formula: '6 * 7' }, [scene.shapeNamed('spare')]);
          };
          const features = [{ name: 'answer', attach: (_, hooks) => hooks.onScene(add) }];
          window.diagram = SvgWire.diagram('#host', { svgContent, features });
        },
        boxes('input-a', 'spare'),
      );
      await browser.until(() => diagram.outputs().b === 42);
      expect(await browser.run(() => window.scenes)).to.equal(2);
    });

    it('keeps a feature’s own method when the built-in one is fetched later', async () => {
      await browser.run(() => {
        const attach = (_, hooks) => hooks.provide({ toSVG: async () => 'mine' });
        SvgWire.use({ name: 'mine', attach });
      });
      await show({});
      await browser.run(() => SvgWire.load('picture').then(() => diagram.configure({})));
      expect(await browser.run(() => diagram.toSVG())).to.equal('mine');
    });

    it('fetches what calls a renderer before it is ready', async () => {
      const shown = await browser.run(async (svgContent) => {
        const view = SvgWire.diagram('#host', { svgContent, renderOutput: () => 'mine' });
        await view.ready;
        return document.querySelector('.sw-custom').textContent;
      }, boxes('output-b'));
      expect(shown).to.equal('mine');
    });

    it('fetches the entries of its menu at the first right-click', async () => {
      await show({});
      expect(hasFetched('entries')).to.equal(false);
      await browser.click([600, 100], 'right');
      await shows(browser, '[role=menuitem]', 'Reset values');
    });

    it('leaves the first right-click to the browser if its menu function gives nothing', async () => {
      const isLeft = await browser.run(async (svgContent) => {
        const view = SvgWire.diagram('#host', { svgContent, menu: () => [] });
        await view.ready;
        return view.svg.dispatchEvent(
          new MouseEvent('contextmenu', { bubbles: true, cancelable: true }),
        );
      }, boxes('input-a'));
      expect(isLeft).to.equal(true);
    });

    it('fetches what finds the shapes of a choice', async () => {
      const fields = { seat: { control: 'choice', options: 'left, right' } };
      await showDiagram(browser, { svgContent: boxes('left', 'right'), fields });
      await browser.click('#right');
      expect(await browser.run(() => diagram.values())).to.eql({ seat: 'right' });
    });

    it('fetches the operators of tables before it is ready', async () => {
      await show({ b: { formula: 'TIER(a, {0: 9, 50: 8})' } });
      expect(await resultOf(60)).to.equal(8);
    });

    for (const [format, text] of [
      ['# ?/?', '1 1/2'],
      ['0.0E+00', '1.5E+00'],
      ['[h]:mm', '36:00'],
    ]) {
      it(`fetches what the pattern ${format} needs`, async () => {
        await show({ b: { format, value: 1.5 } });
        await shows(browser, '[data-field-name=b] *', text);
      });
    }

    it('has every kind of pattern for TEXT, whose pattern may come from a field', async () => {
      await show({ b: { formula: 'TEXT(1.5, a)' } });
      expect(await resultOf('# ?/?')).to.equal('1 1/2');
    });

    it('fetches the reader of saved settings', async () => {
      const settings = { svgwire: 'diagram', version: 1, fields: { a: { value: 'kept' } } };
      await show({}, { settings });
      expect(await browser.run(() => diagram.values().a)).to.equal('kept');
    });

    it('fetches the operators of its wiring', async () => {
      const mapping = new Mapping({
        sources: { inputs: readSchema('{"a": "x"}') },
        target: readSchema('{"b": "x"}'),
      });
      mapping.setFormula(['b'], 'REPEAT(a + 1, 2)');
      await show({}, { wiring: mapping.toJSON() });
      expect(await resultOf('2026-03-04')).to.equal('2026-03-052026-03-05');
    });

    it('lays a field on each copy that a use draws', async () => {
      const svgContent = boxes('input-a').replace(
        /<rect.*\/>/,
        '<defs>$&</defs><use href="#input-a"/><use href="#input-a" y="90"/>',
      );
      await showDiagram(browser, { svgContent });
      expect(await browser.run(() => document.querySelectorAll('.sw-field').length)).to.equal(2);
    });

    it('rings a shape that is a control when Tab comes to it', async () => {
      await showDiagram(browser, {
        svgContent: boxes('input-a', 'input-b'),
        fields: { b: { control: 'toggle' } },
      });
      await browser.until(() => document.querySelector('.sw-tab-end[tabindex]') !== null);
      await browser.click('[data-field-name=a] input');
      await browser.press('Tab');
      await browser.until(() => document.querySelector('.sw-ring') !== null);
    });

    it('says what a file is that is no SVG', async () => {
      const messages = await browser.run(() =>
        Promise.all(
          ['GIF89a', '<mxfile/>'].map((svgContent) => {
            const host = document.body.appendChild(document.createElement('div'));
            return SvgWire.diagram(host, { svgContent }).ready.catch(({ message }) => message);
          }),
        ),
      );
      expect(messages[0]).to.include('a GIF image');
      expect(messages[1]).to.include('a .drawio source file');
    });

    it('needs no sanitiser for a stylesheet and an embedded picture', async () => {
      const more = '<style>rect { fill: red }</style><image href="data:image/png;base64,AA=="/>';
      await showDiagram(browser, { svgContent: boxes('input-a').replace('<rect', `${more}$&`) });
      expect(
        await browser.run(() => diagram.svg.querySelector('image').getAttribute('href')),
      ).to.include('AA==');
      expect([hasFetched('css'), hasFetched('purify')]).to.eql([true, false]);
    });
  });

  describe('the mapper', () => {
    beforeEach(async () => {
      await openAuto(browser, '<div id="host" style="width: 1200px; height: 760px"></div>');
      await browser.run(() => SvgWire.load('mapper'));
    });
    const open = (options) =>
      browser.run((options) => (window.editor = SvgWire.mapper('#host', options)).ready, options);

    it('opens a mapping with operators that it has to fetch', async () => {
      await open({ mapping: savedWith('REPEAT(id, 2) & YEAR(day) & PI()'), sample });
      await shows(browser, '.sw-preview', 'abab20263.14');
    });

    it('refuses a call that lacks an operator, changes nothing, and names what to load', async () => {
      const [message, left, formula] = await browser.run(async (saved) => {
        const mapping = SvgWire.Mapping.fromJSON(saved);
        const attempt = async () => mapping.setFormula(['id'], 'REPEAT(id, 2)');
        const message = await attempt().catch((error) => error.message);
        const left = mapping.formulaOf(['id']);
        await SvgWire.load('operators');
        await attempt();
        return [message, left, mapping.formulaOf(['id'])];
      }, savedWith('UPPER(id)'));
      expect(message).to.include("SvgWire.load('operators')");
      expect([left, formula]).to.eql(['UPPER(id)', 'REPEAT(id, 2)']);
    });

    it('waits for the operators of a mapping that it fetches from a server', async () => {
      const url = browser.server.put('/saved.json', JSON.stringify(savedWith('REPEAT(id, 2)')));
      const formula = await browser.run(async (url) => {
        const mapping = new SvgWire.Mapping();
        await mapping.fetch({ url });
        return mapping.formulaOf(['id']);
      }, url);
      expect(formula).to.equal('REPEAT(id, 2)');
    });

    it('lists the operator of a feature, and fetches what it takes to add it', async () => {
      await browser.run(() => {
        const operators = { twice: { inputs: 'n:number', output: 'number', run: (n) => n * 2 } };
        window.editor = SvgWire.mapper('#host', { features: [{ name: 'mine', operators }] });
      });
      await shows(browser, '.sw-choice', 'Twice');
      await browser.run(() => document.querySelector('.sw-choice[data-type*=twice]').click());
      await shows(browser, '.sw-operator', 'Twice');
    });

    it('fetches what matches fields by name', async () => {
      await open({ mapping: savedWith(), sample });
      await browser.click('[data-command=autoMap]');
      await shows(browser, '.sw-preview', '"id": "ab"');
    });

    it('fetches its menus at the first right-click', async () => {
      await open({ mapping: savedWith(), sample });
      await browser.click('.sw-container[data-id=source] .sw-title', 'right');
      await shows(browser, '[role=menuitem]', 'Load schema');
    });

    it('fetches its search at the first letter', async () => {
      await open({ mapping: savedWith(), sample });
      await browser.click('.sw-container[data-id=source] .sw-search');
      await browser.type('day');
      await browser.until(
        () => !document.querySelector('.sw-container[data-id=source] .sw-row[title^=id]'),
      );
      await shows(browser, '.sw-container[data-id=source] .sw-row', 'day');
    });

    it('fetches what copies mixed content from XML to XML', async () => {
      const xml = '<p>One <b>two</b> three</p>';
      const mapping = new Mapping({ source: readSchema(xml), target: readSchema(xml) });
      mapping.connect(['p'], ['p']);
      await open({ mapping: mapping.toJSON(), sample: xml });
      await shows(browser, '.sw-preview', xml);
    });
  });

  it('the engine brings all that its calls can need', async () => {
    await openAuto(browser);
    const results = await browser.run(
      async (saved, sample) => {
        await SvgWire.load('engine');
        const formats = { words: { read: (text) => text.split(' '), write: String } };
        const features = [{ name: 'mine', formats }];
        return [
          JSON.parse(SvgWire.transform(saved, sample)).id,
          SvgWire.Mapping.fromJSON(saved).toAdjacency().operators.length,
          SvgWire.readSchema('a b', { features, format: 'words' }).format,
        ];
      },
      savedWith('TEXT(day + 1, "d mmm")'),
      sample,
    );
    expect(results).to.eql(['5 Mar', 2, 'words']);
  });

  it('calculate brings every operator and pattern', async () => {
    await openAuto(browser);
    const fields = {
      a: { control: 'number' },
      b: { formula: 'YEAR("2026-03-04") + MEDIAN(a, 1, 9)', format: '# ?/?' },
    };
    await showDiagram(browser, { svgContent: boxes('input-a', 'output-b'), fields });
    const definition = await browser.run(() => diagram.definition());
    await openAuto(browser);
    const result = await browser.run(async (definition) => {
      await SvgWire.load('calculate');
      return SvgWire.calculate(definition, { a: 4 });
    }, definition);
    expect(result.outputs).to.eql({ b: 2030 });
  });
});
