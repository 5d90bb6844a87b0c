import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { axeViolations } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';
import { openStudio } from '../../support/studio.js';

const rect = (id, x, y, width = 80, height = 24, paint = 'fill="#cde"') =>
  `<rect id="${id}" x="${x}" y="${y}" width="${width}" height="${height}" ${paint}/>`;
const text = (id, x, y, words) =>
  `<text id="${id}" x="${x}" y="${y}" font-size="12">${words}</text>`;

const PLANT = svg(
  text('text1', 10, 36, 'Depth (m):') +
    rect('rect1', 80, 20) +
    rect('rect2', 80, 60) +
    text('text2', 220, 36, '1660 gal') +
    rect('water', 310, 20, 60, 100) +
    rect('rail', 40, 170, 300, 6) +
    '<circle id="crate" cx="200" cy="130" r="12" fill="orange"/>',
);

const BLUR = `SvgWire.use({
  name: 'blur',
  settings: { reach: Number },
  bindings: {
    blur: ({ element }, field) => () => (element.style.filter = 'blur(' + field.get('reach') + 'px)'),
  },
});`;

describeInChromium('The inspector', (browser) => {
  const open = (fields = {}, bytes = PLANT) =>
    openStudio(browser, {
      stored: { svgwire: 'studio', version: 1, file: { name: 'plant.svg', bytes }, fields },
    });
  const fields = () => browser.run(() => d.toJSON().fields ?? {});
  const holds = (name, value) =>
    browser.until((key, wanted) => d.fields.named(key)?.get('value') === wanted, name, value);
  const make = async (user, shape, offer) => {
    await user.clickShape(shape);
    await user.click(offer);
    await user.shows('#setting-name');
  };
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('names a field from the nearest label, and lets an output take over a drawn value', async () => {
    const user = await open();
    await make(user, 'rect1', '#role-input');
    await make(user, 'text2', '#role-output');
    await user.reads('#text2', '1660\u00a0gal');
    expect(await fields()).to.eql({
      'input:depth': { shape: 'rect1', control: 'number' },
      'output:result': { shape: 'text2', bind: ['text'], placeholder: '–', unit: 'gal' },
    });
    await user.click('#mode-try');
    await user.reads('#text2', '–');
  });

  it('keeps a drawn value apart from the caption under it, and names a shape from its group', async () => {
    const drawing = svg(
      text('text1', 20, 30, '20°') +
        text('text2', 20, 44, 'Boiler') +
        `<g id="pressure">${rect('rect1', 300, 150)}${rect('rect2', 300, 120)}</g>`,
    );
    const user = await open({}, drawing);
    await make(user, 'text1', '#role-output');
    await make(user, 'rect1', '#role-input');
    const made = await fields();
    expect(made).to.have.keys('output:boiler', 'input:pressure');
    expect(made['output:boiler'].unit).to.equal('°');
  });

  it('makes a drawn box a field by a tool, and finds no fault with a formula until it is left', async () => {
    const user = await open({ 'input:mass': { shape: 'rect2', control: 'number' } });
    await user.click('#tool-output');
    await user.clickShape('rect1');
    await user.shows('#setting-formula:focus');
    await user.type('2*mas ');
    expect((await fields())['output:depth']).to.include({ shape: 'rect1', formula: '2' });
    await user.reads('#fault', '');
    await user.press('Enter');
    await user.reads('#fault', /mas\b.*mass/);
    expect((await fields())['output:depth'].formula).to.equal('2*mas ');
  });

  it('shows a trial value on a gauge, and never saves it or takes it for a real one', async () => {
    const user = await open();
    await make(user, 'water', '#role-gauge');
    await holds('water', 50);
    await user.click('#trial');
    await user.press('End');
    await holds('water', 100);
    await user.fill('#setting-ease', '0');
    await holds('water', 100);
    expect(await fields()).to.eql({
      'output:water': { shape: 'water', bind: ['level'], min: 0, max: 100, ease: 0 },
    });
    await user.click('#mode-try');
    await holds('water', '');
  });

  it('lets a trial stand in for a formula until it is ended', async () => {
    const user = await open({
      'input:depth': { shape: 'rect1', control: 'number', value: 3 },
      'output:water': { shape: 'water', bind: 'level', formula: 'depth * 10' },
      'output:twice': { shape: 'rect2', formula: 'water * 2' },
    });
    await user.clickShape('water');
    await user.fill('#trial-text', '80');
    await holds('water', 80);
    await user.click('#trial-end');
    await holds('water', 30);
    await holds('twice', 60);
  });

  it('keeps a value and its formulas through a new name, and refuses one that is taken', async () => {
    const user = await open({
      'input:a': { shape: 'rect1', control: 'number' },
      'output:b': { shape: 'rect2', formula: 'a * 2' },
    });
    await browser.run(() => void d.set('a', 21));
    await user.clickShape('rect1');
    await user.fill('#setting-name', 'b');
    await user.reads('#fault', 'Another field is named “b”.');
    await user.type('ay depth');
    await holds('bay depth', 21);
    await user.reads(control('b', 'output'), '42');
    expect((await fields())['output:b'].formula).to.equal('[bay depth] * 2');
    await user.click('#undo');
    await holds('a', 21);
  });

  it('takes a track from a click, and gives one shape several abilities and values', async () => {
    const user = await open();
    await make(user, 'crate', '#add-binding-move');
    await user.reads('#prompt', /Track/);
    await user.clickShape('rail');
    await user.choose('#add-ability', 'binding-fill');
    await user.click('.colors-editor .segmented > :last-child');
    await user.fill('.threshold:nth-child(2) .input', '40');
    await browser.until(() => getComputedStyle(d.shape('crate')).fill === 'rgb(240, 180, 0)');
    await user.choose('#add-ability', 'note-tooltip');
    await user.choose('#setting-tooltip-insert', 'value');
    await user.click('#more');
    expect(await axeViolations(browser)).to.eql([]);
    await user.click('#remove-binding-fill');
    await user.click('#add-field');
    await user.click('#add-binding-blink');
    expect(await fields()).to.eql({
      'output:crate': { shape: 'crate', bind: ['move'], track: 'rail', tooltip: '{value}' },
      'output:crate_2': { shape: 'crate', bind: ['blink'] },
    });
  });

  it('makes and edits several fields at once', async () => {
    const user = await open();
    await user.clickShape('rect1');
    await browser.keyDown('Shift');
    await user.clickShape('rect2');
    await browser.keyUp('Shift');
    await user.click('#role-input');
    await user.fill('#setting-unit', 'kg');
    await user.choose('#setting-control', 'range');
    const made = Object.values(await fields()).map(({ control, unit }) => `${control} ${unit}`);
    expect(made).to.eql(['range kg', 'range kg']);
  });

  it('offers all that the features have, and what `use` adds', async () => {
    const user = await open();
    const script = await browser.run(async () => (await fetch('studio.js')).text());
    browser.server.put('/dist/studio/studio.js', BLUR + script);
    await user.reload();
    const wanted = await browser.run(() => {
      const { controls, bindings } = SvgWire.abilities();
      return [
        ...controls.map(({ name }) => `add-control-${name}`),
        ...bindings.map(({ name }) => `add-binding-${name}`),
        ...['tooltip', 'caption', 'link', 'legend'].map((name) => `add-note-${name}`),
      ];
    });
    await user.clickShape('water');
    await user.shows('.offer');
    const offered = await browser.run(() =>
      [...document.querySelectorAll('.offer')].map(({ id }) => id),
    );
    expect(offered).to.have.members(wanted);
    await user.click('#add-binding-blur');
    await user.fill('#setting-reach', '4');
    await browser.until(() => d.shape('water').style.filter === 'blur(4px)');
  });
});
