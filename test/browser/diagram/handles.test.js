/* global heard */
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { calculate } from '../../../lib/entries/engine.ts';
import { describeInBrowsers } from '../../support/browser/index.js';
import { corpusFile, itCorpus } from '../../support/corpus.js';
import { attributeOf, axeViolations, colorAt, fill } from '../../support/diagram-page.js';
import { mount, pngOf, values } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';

// The host shows two pixels to the unit.
const [RED, WHITE] = ['255,0,0', '255,255,255'];
const RAIL = '<path id="rail" d="M50 50H350" stroke="#000"/>';
const thumb = (more = '', id = 'level') =>
  `<circle id="${id}" cx="20" cy="150" r="10" fill="red" data-control="slider" data-track="rail" ${more}/>`;
const dial = (more = '') =>
  `<g id="level" data-control="knob" ${more}><circle cx="200" cy="100" r="50" fill="#ccc"/><rect x="196" y="44" width="8" height="30" fill="red"/></g>`;
const levelOf = async (browser) => (await values(browser)).level;
const messages = (browser) => browser.run(() => heard.map(({ message }) => message));

describeInBrowsers('A slider', (browser) => {
  it('sits on its track, and follows the pointer by steps from where it was taken', async () => {
    await mount(browser, svg(RAIL + thumb('data-min="10" data-max="40" data-step="5"')));
    expect(await colorAt(browser, [100, 110], [40, 300])).to.deep.equal([RED, WHITE]);
    await browser.drag([115, 100], [435, 250]);
    expect(await levelOf(browser)).to.equal(25);
    expect(await colorAt(browser, [400, 110])).to.equal(RED);
    await browser.drag([400, 100], [1000, 100]);
    expect(await levelOf(browser)).to.equal(40);
    await browser.click([200, 100]);
    expect(await levelOf(browser)).to.equal(15);
  });

  it('is worked by the keys, and announced', async () => {
    await mount(browser, svg(RAIL + thumb('data-max="1" data-value="0.2" data-unit="bar"')));
    await browser.press('Tab');
    const seen = [];
    for (const key of ['ArrowRight', 'PageUp', 'ArrowDown', 'End', 'ArrowUp', 'Home']) {
      await browser.press(key);
      seen.push(await levelOf(browser));
    }
    expect(seen).to.deep.equal([0.21, 0.31, 0.3, 1, 1, 0]);
    const told = ['role', 'aria-valuemin', 'aria-valuemax', 'aria-valuenow', 'aria-valuetext'];
    const all = await browser.run(
      (names) => names.map((n) => d.shape('level').getAttribute(n)),
      told,
    );
    expect(all).to.deep.equal(['slider', '0', '1', '0', '0 bar']);
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('goes back on Escape, and stays where it is while it is disabled', async () => {
    await mount(browser, svg(RAIL + thumb()));
    await browser.move([100, 100]);
    await browser.down();
    await browser.move([400, 100]);
    await browser.until(() => d.values().level === 50);
    await browser.press('Escape');
    await browser.up();
    expect(await levelOf(browser)).to.equal(0);
    await browser.run(() => void d.fields.named('level').set('disabled', true));
    await browser.drag([100, 100], [400, 100]);
    expect(await levelOf(browser)).to.equal(0);
  });

  it('rises along an upright bar and follows a bend, under any transform', async () => {
    const bar = '<rect id="rail" transform="scale(1,-1)" x="95" y="-180" width="10" height="160"/>';
    const turned = `<g transform="matrix(0 -2 -.5 0 300 200)">${thumb()}</g>`;
    await mount(browser, svg(bar + turned));
    await browser.drag([200, 360], [210, 120]);
    expect(await levelOf(browser)).to.equal(75);
    expect(await attributeOf(browser, '#level', 'aria-orientation')).to.equal('vertical');

    const bend = '<g display="none"><path id="rail" d="M50 50H150V150"/></g>';
    const body =
      '<div id="host" style="width:400px;transform:scale(2);transform-origin:0 0"></div>';
    await mount(browser, svg(bend + thumb()), {}, { body });
    await browser.drag([100, 100], [320, 200]);
    expect(await levelOf(browser)).to.equal(75);
    expect(await colorAt(browser, [300, 200])).to.equal(RED);
  });

  it('neither pans nor selects, and keeps to the pointer while zoomed', async () => {
    for (const options of [{ zoom: true }, { zoom: true, select: true }]) {
      await mount(browser, svg(RAIL.replace('M50 50H350', 'M150 100H250') + thumb()), options);
      await browser.run(() => void d.zoomBy(2));
      await browser.drag([200, 200], [500, 230]);
      expect(await levelOf(browser)).to.equal(75);
      expect(await browser.point('#level')).to.deep.equal([500, 200]);
      expect(await browser.run(() => d.selection().length)).to.equal(0);
    }
  });

  it('shares its value with a box, and is submitted and checked here and on a server', async () => {
    const slot = (id, more = '') =>
      `<rect id="${id}" x="50" y="100" width="90" height="25" ${more}/>`;
    const drawings = [
      slot('slot') + RAIL + thumb('data-box="slot"'),
      slot('a', 'data-id="input-level" data-control="number"') + RAIL + thumb('', 'input-level'),
    ];
    const body = '<form><div id="host" style="width: 800px"></div></form>';
    for (const drawing of drawings) {
      await mount(browser, svg(drawing), {}, { body });
      await fill(browser, control('level'), '25');
      expect(await colorAt(browser, [250, 110])).to.equal(RED);
      await browser.drag([250, 100], [400, 100]);
      const sent = await browser.run((box) => {
        const form = document.querySelector('form');
        return [document.querySelector(box).value, ...new FormData(form).getAll('level')];
      }, control('level'));
      expect(sent).to.deep.equal(['50', '50']);
    }
    await fill(browser, control('level'), '101');
    expect(await browser.run(() => document.querySelector('form').checkValidity())).to.equal(false);
    expect(await axeViolations(browser)).to.deep.equal([]);

    const definition = await browser.run(() => d.definition());
    expect(calculate(definition, { level: '50' }).values).to.deep.equal({ level: 50 });
    for (const level of ['101', '-1', 'many']) {
      expect(calculate(definition, { level }).errors).to.have.keys('level');
    }
  });

  it('is submitted, reset and checked with no box at all', async () => {
    const body = '<form><div id="host" style="width: 800px"></div></form>';
    await mount(browser, svg(RAIL + thumb('data-value="10" data-step="10"')), {}, { body });
    const sent = () => browser.run(() => new FormData(document.forms[0]).getAll('level'));
    await browser.drag([160, 100], [400, 100]);
    expect(await sent()).to.deep.equal(['50']);
    await browser.run(() => document.forms[0].reset());
    expect([await sent(), await colorAt(browser, [160, 110])]).to.deep.equal([['10'], RED]);
    const isValid = await browser.run(
      () => d.set('level', 15) && document.forms[0].reportValidity(),
    );
    expect(isValid).to.equal(false);
    await browser.until(() => d.shape('level').matches('[aria-invalid=true]:focus'));
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('keeps its focus ring as it moves', async () => {
    await mount(browser, svg(RAIL + thumb()));
    await browser.press('Tab');
    for (const move of [
      () => browser.press('End'),
      () => browser.run(() => void d.set('level', 50)),
    ]) {
      await move();
      await browser.frame();
      expect(await browser.point('.sw-ring')).to.deep.equal(await browser.point('#level'));
    }
  });

  it('is in its place in a picture, and where it was drawn once it is no slider', async () => {
    const drawing = `${RAIL}<g style="transform: translate(10px, 20px)" id="level"><circle cx="10" cy="130" r="10" fill="red"/></g>`;
    const fields = { level: { control: 'slider', track: 'rail', value: 50 } };
    await mount(browser, svg(drawing), { fields });
    const png = await pngOf(browser);
    expect([png.at(400, 110).join(), png.at(40, 300).join()]).to.deep.equal([RED, WHITE]);
    await browser.run(() => d.configure({ fields: { rail: { bind: 'class' } } }).then(() => true));
    expect(await colorAt(browser, [400, 110], [40, 300])).to.deep.equal([WHITE, RED]);
  });

  itCorpus('is made of a real drawing’s own shapes, and moves another of them', async () => {
    const tank = corpusFile('svg-driven', 'thingsboard-horizontal-tank.svg').toString();
    const fields = {
      level: { shape: 'value-box', control: 'slider', track: 'fluid-background' },
      fluid: { formula: 'level', bind: 'level' },
    };
    await mount(browser, tank, { fields });
    const [from, track] = await browser.run(() =>
      ['value-box', 'fluid-background'].map((name) =>
        d.shape(name).getBoundingClientRect().toJSON(),
      ),
    );
    const y = from.y + from.height / 2;
    const x = from.right - 9;
    await browser.drag([x, y], [x + track.width / 2, y]);
    expect(await messages(browser)).to.deep.equal([]);
    expect(await levelOf(browser)).to.be.closeTo(50, 1);
  });

  it('says why it has no track, and is a box then', async () => {
    await mount(browser, svg(thumb()));
    expect((await messages(browser)).join()).to.include('no shape named “rail”');
    await fill(browser, control('level'), '7');
    expect(await levelOf(browser)).to.equal(7);
  });

  if (browser.engine !== 'chromium') return;

  it('follows a finger that rests first, with no menu and no scrolling', async () => {
    const body = '<div id="host" style="width: 800px; margin-bottom: 2000px"></div>';
    const upright = RAIL.replace('M50 50H350', 'M50 180V20');
    await mount(browser, svg(upright + thumb()), { zoom: true }, { body });
    const finger = await browser.touch(100, 360);
    await sleep(700);
    for (const y of [330, 260, 200]) await finger.move(100, y);
    await finger.end();
    await browser.until(() => d.values().level === 50);
    const after = await browser.run(() => [scrollY, document.querySelector('.sw-menu')]);
    expect(after).to.deep.equal([0, null]);
  });
});

describeInBrowsers('A knob', (browser) => {
  it('warns if it is a plain disc, whose turning nobody can see', async () => {
    await mount(browser, svg('<circle id="level" cx="99" cy="99" r="50" data-control="knob"/>'));
    expect((await messages(browser)).join()).to.include('plain disc');
    await mount(browser, svg(dial()));
    expect(await messages(browser)).to.deep.equal([]);
  });

  it('points at the pointer, clockwise as seen, and stops at its ends', async () => {
    const mirrored = `<g transform="matrix(-1 0 0 1 400 0)">${dial('data-angles="-90, 90"')}</g>`;
    await mount(browser, svg(mirrored));
    expect(await colorAt(browser, [320, 200])).to.equal(RED);
    await browser.click([400, 150]);
    expect(await levelOf(browser)).to.equal(0);
    await browser.drag([320, 200], [500, 100]);
    expect(await levelOf(browser)).to.equal(75);
    expect(await colorAt(browser, [457, 143])).to.equal(RED);
    await browser.drag([457, 143], [500, 330]);
    expect(await levelOf(browser)).to.equal(100);
    await browser.press('ArrowLeft');
    expect(await levelOf(browser)).to.equal(99);
  });

  it('is taken by a press just beside it, where it is a thin needle', async () => {
    const needle = `<path id="level" d="M200 100V20" stroke="red" stroke-width=".5" data-control="knob"
      data-pivot="bottom" data-angles="0, 90"/>`;
    await mount(browser, svg(needle));
    await browser.drag([420, 100], [500, 100]);
    expect(await levelOf(browser)).to.equal(0);
    await browser.drag([402, 100], [500, 100]);
    expect(await levelOf(browser)).to.equal(50);
  });

  it('turns about its pivot, and is wound over several turns', async () => {
    const lever = `<circle id="hub" cx="200" cy="100" r="4"/>
      <rect id="level" x="195" y="30" width="10" height="50" fill="red" data-control="knob"
        data-pivot="hub" data-angles="0, 720" data-max="8"/>`;
    await mount(browser, svg(lever));
    await browser.move([400, 100]);
    await browser.down();
    const [right, below, left, above] = [
      [500, 200],
      [400, 300],
      [300, 200],
      [400, 100],
    ];
    for (const place of [right, below, left, above, right]) await browser.move(place);
    await browser.up();
    expect(await levelOf(browser)).to.equal(5);
    expect(await colorAt(browser, right)).to.equal(RED);
    expect((await pngOf(browser)).at(...right).join()).to.equal(RED);
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  if (browser.engine !== 'chromium') return;

  it('is turned by a finger', async () => {
    await mount(browser, svg(dial('data-angles="-90, 90"')), { zoom: true });
    const finger = await browser.touch(330, 200);
    for (const x of [360, 400, 500]) await finger.move(x, 100);
    await finger.end();
    await browser.until(() => d.values().level === 75);
    expect(await colorAt(browser, [457, 143])).to.equal(RED);
  });
});
