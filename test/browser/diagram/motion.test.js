/* global heard, painted, pass, pending */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { colorAt, expectSameBox, fill, mount, pngOf } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';
import { OWN_FRAMES, REDUCED } from '../../support/frames.js';
import { difference, picture } from '../../support/pictures.js';

// The host shows two pixels to the unit.
const [RED, BLUE, WHITE] = ['255,0,0', '0,0,255', '255,255,255'];
const AREA = { width: 800, height: 400 };

async function open(browser, drawing, settings, head = '') {
  const fields = { it: { type: 'output', ...settings } };
  await mount(browser, svg(drawing), { fields }, { head: OWN_FRAMES + head });
}

/** Sets the value, lets some time pass, and gives what is seen. */
async function after(browser, value, seconds = 0) {
  await browser.run(
    (it, time) => {
      d.set({ it });
      pass(time);
      return painted();
    },
    value,
    seconds,
  );
  return picture(await browser.screenshot(), AREA);
}

const colorsOf = (shot, ...places) => places.map((place) => shot.at(...place).join());
const set = (browser, given) => browser.run((all) => void d.set(all), given);
const messages = (browser) => browser.run(() => heard.map(({ message }) => message).join());

const FAN = `<g transform="matrix(-1 0 0 1 400 0)"><g id="it"><circle cx="200" cy="100" r="60" fill="#ccc"/>
  <rect x="194" y="45" width="12" height="20" fill="red"/></g></g>`;
const [ABOVE, RIGHT, BELOW, LEFT] = [
  [400, 105],
  [495, 200],
  [400, 295],
  [305, 200],
];
const PIPE =
  '<path id="it" transform="scale(1,-1)" d="M20-100H380" stroke="blue" stroke-width="20"/>';
const WIRE = '<path id="it" d="M20 100H380" stroke="blue" stroke-width="2"/>';
const BAR = '<rect id="it" x="20" y="90" width="360" height="20" fill="blue"/>';
const LAMP = '<circle id="it" cx="200" cy="100" r="40" fill="red"/>';

/** How far the pattern along the middle has gone to the right, in pixels. */
function travel(before, later) {
  const errorOf = (shift) => {
    let sum = 0;
    for (let x = 100; x < 700; x++)
      sum += Math.abs(before.at(x, 200)[0] - later.at(x + shift, 200)[0]);
    return sum;
  };
  return [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6].reduce((a, b) =>
    errorOf(b) < errorOf(a) ? b : a,
  );
}

describeInBrowsers('Motion', (browser) => {
  it('moves a shape’s centre along its track, from the start to the end', async () => {
    const drawing = `<polyline id="road" transform="scale(2,-1)" points="25,-150 125,-150 125,-50" fill="none"/>
      <g transform="rotate(40) scale(.5)"><circle id="it" cx="90" r="20" fill="red"/></g>`;
    await open(browser, drawing, { bind: 'move', track: 'road', max: 30 });
    for (const [value, place] of [
      [0, [100, 300]],
      [10, [300, 300]],
      [25, [500, 200]],
      [99, [500, 100]],
    ]) {
      expect(colorsOf(await after(browser, value), place), `at ${value}`).to.deep.equal([RED]);
    }
  });

  it('goes once along a sketched line, which is drawn twice over', async () => {
    const road = '<path id="road" d="M20 100Q200 96 380 101M22 98Q200 103 378 99" fill="none"/>';
    await open(browser, road + LAMP, { bind: 'move', track: 'road' });
    expect(colorsOf(await after(browser, 25), [150, 200], [290, 200])).to.deep.equal([RED, RED]);
  });

  it('spins clockwise as seen, and takes a new speed or direction with no jump', async () => {
    await open(browser, FAN, { bind: 'spin' });
    expect(colorsOf(await after(browser, 50, 0.5), RIGHT)).to.deep.equal([RED]);
    expect(colorsOf(await after(browser, 100), RIGHT)).to.deep.equal([RED]);
    expect(colorsOf(await after(browser, true, 0.25), BELOW)).to.deep.equal([RED]);
    expect(colorsOf(await after(browser, -100, 0.75), LEFT)).to.deep.equal([RED]);
    expect(colorsOf(await after(browser, 0, 0.3), LEFT, ABOVE)).to.deep.equal([RED, '204,204,204']);
    expect(await browser.run(() => pending())).to.equal(0);
  });

  it('spins a fan of three blades about its hub', async () => {
    const blades = [0, 120, 240].map(
      (angle) => `<path transform="rotate(${angle} 200 100)" d="M200 100l-15-70h30z" fill="red"/>`,
    );
    await open(browser, `<g id="it">${blades.join('')}</g>`, { bind: 'spin', max: 3 });
    const drawn = await after(browser, 0);
    expect(difference(drawn, await after(browser, 1, 0.5))).to.be.above(0.01);
    expect(difference(drawn, await after(browser, 1, 0.5))).to.be.below(0.0002);
  });

  it('flows along a pipe, a wire and a bar, either way, and leaves them as drawn at 0', async () => {
    for (const [drawing, speed] of [
      [PIPE, 25],
      [BAR, 25],
      [WIRE, 75],
    ]) {
      await open(browser, drawing, { bind: 'flow' });
      const drawn = await after(browser, 0);
      const first = await after(browser, speed, 0.025);
      const second = await after(browser, speed, 0.025);
      expect(travel(first, second)).to.be.within(1, 3);
      expect(travel(second, await after(browser, -speed, 0.05))).to.be.within(-5, -2);
      expect(difference(drawn, await after(browser, 0))).to.equal(0);
    }
  });

  it('flows along a wire that lies on its own colour', async () => {
    for (const color of ['black', 'white']) {
      const wire = WIRE.replace('blue', color);
      const ground = `<rect width="400" height="200" fill="${color}"/>`;
      await open(browser, ground + wire, { bind: 'flow' });
      const drawn = await after(browser, 0);
      const first = await after(browser, 75, 0.025);
      expect(travel(first, await after(browser, 75, 0.025)), color).to.be.within(1, 3);
      expect(difference(drawn, await after(browser, 0))).to.equal(0);
    }
  });

  it('keeps the dashes inside a stout bar', async () => {
    const block = '<rect id="it" x="100" y="60" width="200" height="80" fill="blue"/>';
    await open(browser, block, { bind: 'flow' });
    for (let step = 0; step < 3; step++) {
      const shot = await after(browser, 100, 0.075);
      expect(colorsOf(shot, [198, 200], [602, 200])).to.deep.equal([WHITE, WHITE]);
    }
  });

  it('blinks faster for a greater value, and never more than twice a second', async () => {
    await open(browser, LAMP, { bind: 'blink' });
    const isLit = async (...args) => colorsOf(await after(browser, ...args), [400, 200])[0] === RED;
    const seen = [await isLit(1e6, 0.2), await isLit(1e6, 0.1), await isLit(1, 0.5)];
    expect([...seen, await isLit(false)]).to.deep.equal([true, false, false, true]);
  });

  it('tells the state and the direction without movement, if asked to and in a picture', async () => {
    for (const [drawing, bind] of [
      [FAN, 'spin'],
      [PIPE, 'flow'],
      [LAMP, 'blink'],
    ]) {
      await open(browser, drawing, { bind }, REDUCED);
      const [off, on] = [await after(browser, 0), await after(browser, 80)];
      expect(difference(off, on), bind).to.be.above(0.001);
      expect(difference(on, await after(browser, 80, 0.3)), bind).to.equal(0);
      if (bind !== 'blink') expect(difference(on, await after(browser, -80))).to.be.above(0.0005);

      await open(browser, drawing, { bind });
      await set(browser, { it: 80 });
      // WebKit smooths edges in a canvas otherwise than on the screen.
      const png = await pngOf(browser);
      expect(difference(on, png), `${bind} as a picture`).to.be.below(difference(off, png) / 3);
    }
  });

  it('eases to a new number from where it is, and is there at once in a picture', async () => {
    const tank = '<rect id="it" width="400" height="200" fill="blue"/>';
    const heightOf = (shot) =>
      [...Array(400).keys()].filter((y) => shot.at(9, y).join() === BLUE).length;
    await open(browser, tank, { bind: 'level', ease: 1, value: 0 });
    const halfway = heightOf(await after(browser, 100, 0.25));
    expect(halfway).to.be.within(100, 300);
    expect(heightOf(await after(browser, 25))).to.equal(halfway);
    expect(heightOf(await after(browser, 25, 1.1))).to.be.closeTo(100, 1);
    await set(browser, { it: 75 });
    expect(heightOf(await pngOf(browser))).to.be.closeTo(300, 1);

    await open(browser, tank, { bind: 'level', ease: 1, value: 0 }, REDUCED);
    expect(heightOf(await after(browser, 50))).to.be.closeTo(200, 1);
  });

  it('takes a shape all the way for a switch, from `min` or from rest', async () => {
    const road = WIRE.replace('"it"', '"road"');
    await open(browser, road + LAMP, { bind: 'move', track: 'road', min: -50, max: 50 });
    expect(colorsOf(await after(browser, true), [760, 220])).to.deep.equal([RED]);
    expect(colorsOf(await after(browser, false), [40, 220])).to.deep.equal([RED]);
    await open(browser, FAN, { bind: 'spin', min: -50, max: 50 });
    expect(colorsOf(await after(browser, false, 0.25), ABOVE)).to.deep.equal([RED]);
  });

  it('leaves the drawing as it was when the diagram lets go of it', async () => {
    const drawing = `${WIRE.replace('"it"', '"road"')}<g id="it"><rect x="20" y="20" width="200" height="20"/><text y="9">A</text></g>`;
    for (const bind of ['move', 'spin flow blink', 'stretch bend']) {
      await open(browser, drawing, { bind: 'class' });
      const drawn = await browser.run(() => d.shape('it').outerHTML);
      await open(browser, drawing, { bind, track: 'road', ease: 0.1, value: 9 });
      await after(browser, 60, 0.4);
      const left = await browser.run(() => {
        const group = d.shape('it');
        d.remove();
        return [group.outerHTML, group.parentNode.querySelector('.sw-mark'), pending()];
      });
      expect(left).to.deep.equal([drawn, null, 0]);
    }
  });

  it('says why it cannot be shown', async () => {
    const cases = [
      [LAMP, { bind: 'move' }, 'no “track”'],
      [LAMP, { bind: 'move', track: 'road' }, 'no shape named “road”'],
      [LAMP, { bind: 'flow' }, 'no line'],
      [LAMP, { bind: 'spin', pivot: 'hub' }, 'pivot “hub”'],
      [LAMP, { bind: 'spin' }, 'plain disc'],
      [LAMP, { bind: 'spin', value: 'fast' }, '“fast” is not a number'],
      [BAR, { bind: 'bend', carry: 'load' }, 'no shape named “load”'],
      [BAR.replace('/>', ' clip-path="inset(1px)"/>'), { bind: 'bend' }, 'has a clip'],
      ['<text id="it" y="20">Wall</text>', { bind: 'stretch' }, 'label keeps its form'],
    ];
    for (const [drawing, settings, reason] of cases) {
      await open(browser, drawing, settings);
      expect(await messages(browser)).to.include(reason);
    }
  });

  it('does not warn of a disc whose turning shows', async () => {
    const cases = [
      [FAN, {}],
      [LAMP, { pivot: 'left' }],
      [LAMP.replace('/>', ' stroke="blue" stroke-dasharray="9"/>'), {}],
    ];
    for (const [drawing, settings] of cases) {
      await open(browser, drawing, { bind: 'spin', ...settings });
      expect(await messages(browser)).to.equal('');
    }
  });
});

describeInBrowsers('Stretching', (browser) => {
  it('grows a wall as its length is typed, with its stroke, label and boxes kept right', async () => {
    const drawing = `<g transform="matrix(-2 0 0 1 300 0)"><g id="wall" data-formula="length" data-bind="stretch" data-drawn="2" data-carry="post">
        <rect x="90" y="40" width="50" height="40" fill="blue" stroke="red" stroke-width="3"/>
        <rect id="input-length" data-control="number" data-value="2" x="100" y="85" width="30" height="20" fill="none"/>
        <text id="name" x="110" y="60" font-size="9">A</text></g></g>
      <circle id="post" cx="140" cy="60" r="9"/>`;
    await mount(browser, svg(drawing));
    const [label, post, box] = await Promise.all(
      ['#name', '#post', '#input-length'].map(browser.box),
    );
    await fill(browser, control('length'), '5');
    const row = [
      [30, 100],
      [40, 100],
      [50, 100],
      [530, 100],
      [540, 100],
      [550, 100],
    ];
    expect(await colorAt(browser, ...row)).to.deep.equal([WHITE, RED, BLUE, BLUE, RED, WHITE]);
    await expectSameBox(browser, '#post', { ...post, x: post.x + 300 });
    await expectSameBox(browser, '#input-length', { ...box, x: box.x + 150 });
    await expectSameBox(browser, '[data-field-name=length]', '#input-length');
    await expectSameBox(browser, '#name', { width: label.width, y: label.y });
    expect((await browser.box('#name')).x).to.be.above(label.x + 130);
  });

  it('bends a beam that is also stretched and coloured, here and in a picture', async () => {
    const drawing = `<style>#beam{fill:blue}</style><rect id="beam" x="40" y="40" width="160" height="10"/>
      <circle id="load" cx="120" cy="30" r="5" fill="red"/>`;
    const fields = {
      sag: { shape: 'beam', bind: 'bend', carry: 'load' },
      span: { shape: 'beam', bind: 'stretch', drawn: 4, carry: 'load' },
      paint: { shape: 'beam', bind: 'fill' },
    };
    await mount(browser, svg(drawing), { fields });
    await set(browser, { sag: 100 });
    const bent = await colorAt(browser, [240, 130], [220, 90], [86, 92], [240, 100]);
    expect(bent).to.deep.equal([BLUE, WHITE, BLUE, RED]);
    await set(browser, { span: 8, paint: 'red' });
    const places = [
      [400, 130],
      [400, 100],
      [712, 92],
      [300, 90],
    ];
    expect(await colorAt(browser, ...places)).to.deep.equal([RED, RED, RED, WHITE]);
    expect(colorsOf(await pngOf(browser), ...places)).to.deep.equal([RED, RED, RED, WHITE]);
  });

  it('scales a copy, and a shape with a clip, as a whole', async () => {
    const drawing = `<defs><rect id="plank" width="50" height="20" fill="blue"/>
        <clipPath id="cut"><rect x="20" y="100" width="50" height="20"/></clipPath></defs>
      <use id="copy" href="#plank" x="20" y="20"/>
      <g id="clipped" clip-path="url(#cut)"><rect y="90" x="20" width="50" height="40" fill="red"/></g>`;
    const settings = { bind: 'stretch', from: 'left', drawn: 1, value: 3 };
    await mount(browser, svg(drawing), { fields: { copy: settings, clipped: settings } });
    const row = (y) => [36, 44, 336, 344].map((x) => [x, y]);
    expect(await colorAt(browser, ...row(60))).to.deep.equal([WHITE, BLUE, BLUE, WHITE]);
    expect(await colorAt(browser, ...row(220))).to.deep.equal([WHITE, RED, RED, WHITE]);
  });

  it('bends a cantilever from the side that holds it, and stretches a strut along its slant', async () => {
    const drawing = `<line id="arm" x1="40" y1="30" x2="200" y2="30" stroke="blue" stroke-width="6"/>
      <rect id="strut" transform="translate(250 150) rotate(-45)" y="-4" width="50" height="8" fill="red"/>`;
    const fields = {
      arm: { bind: 'bend', from: 'right', value: 100 },
      strut: { bind: 'stretch', drawn: 1, value: 2 },
    };
    await mount(browser, svg(drawing), { fields });
    const seen = await colorAt(browser, [395, 60], [84, 99], [84, 60], [636, 164], [650, 150]);
    expect(seen).to.deep.equal([BLUE, BLUE, WHITE, RED, WHITE]);
  });
});
