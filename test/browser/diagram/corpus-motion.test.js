/* global heard, painted, pass */
// Moves shapes of other people's drawings, and judges by pixels. MOTION_SHAPES sets how many shapes of
// each drawing are tried, and MOTION_EVERY=1 tries every drawing.
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { corpusList, itLongCorpus } from '../../support/corpus.js';
import { OWN_FRAMES } from '../../support/frames.js';
import { picture } from '../../support/pictures.js';

const SHAPES = Number(process.env.MOTION_SHAPES ?? 1);
const EVERY = Number(process.env.MOTION_EVERY ?? 6);
const AREA = { width: 800, height: 600 };
const HOST = '<div id="host" style="width: 800px; height: 600px"></div>';

const FILES = ['svg', 'svg-driven']
  .flatMap((folder) => corpusList(folder).map((file) => `${folder}/${file}`))
  .filter((file, index) => index % EVERY === 0 && !file.includes('-big-'));

/** The settings of each, and how far beyond its box it may paint, as a share of the box's size. */
const BINDINGS = {
  spin: { value: 30, reach: 1 },
  flow: { value: 60, reach: 0 },
  blink: { value: 60, reach: 0 },
  stretch: { value: 60, reach: 0.1 },
  bend: { value: 100, reach: 0.2 },
  move: { value: 30, reach: Infinity },
};

/** Shows a drawing, and gives the names of its shapes that are of a size to be watched. */
async function show(file) {
  let scene;
  const probe = { name: 'probe', attach: (_, hooks) => hooks.onScene((it) => void (scene = it)) };
  window.d = SvgWire.diagram('#host', { svgUrl: `/corpus/${file}`, features: [probe] });
  await d.ready;
  await document.fonts.ready;
  d.on('warning error', ({ message }) => window.heard.push(message));
  const isWatchable = ({ element, isReused }) => {
    const { width, height } = element.getBoundingClientRect();
    const size = Math.max(width, height);
    return !isReused && element.localName !== 'tspan' && size > 25 && size < 400;
  };
  return scene.drawing.shapes.all.filter(isWatchable).map(({ element }) => d.nameOf(element));
}

async function bind(shape, settings) {
  window.heard = [];
  await d.configure({ fields: { it: { type: 'output', shape, bind: 'class', ...settings } } });
  d.set({ it: null });
  const { left, top, right, bottom } = d.shape(shape).getBoundingClientRect();
  return { left, top, right, bottom };
}

/** The box around the pixels that differ, and the one of them that differs most, if any do. */
function changeBetween(one, other) {
  let box;
  let most = 24;
  for (let y = 0; y < one.height; y++) {
    for (let x = 0; x < one.width; x++) {
      const at = one.offset(x, y);
      const gapIn = (channel) => Math.abs(one.data[at + channel] - other.data[at + channel]);
      const gap = Math.max(gapIn(0), gapIn(1), gapIn(2));
      if (gap <= 24) continue;
      box ??= { left: x, top: y, right: x };
      Object.assign(box, { left: Math.min(box.left, x), right: Math.max(box.right, x), bottom: y });
      if (gap > most) [most, box.place] = [gap, [x, y]];
    }
  }
  return box;
}

function isWithin(change, { left, top, right, bottom }, reach) {
  const pad = 12 + reach * Math.max(right - left, bottom - top);
  const beyond = [left - change.left, top - change.top, change.right - right];
  return Math.max(...beyond, change.bottom - bottom) <= pad;
}

describeInBrowsers('Motion in other people’s drawings', (browser) => {
  async function look(name, value) {
    await browser.run(
      (binding, it) => {
        window.heard = [];
        d.fields.named('it').set({ bind: binding, value: it });
        pass(0.4);
        // Edges are smoothed differently where only a part is painted again, so all of it is.
        d.el.style.display = 'none';
        d.el.getBoundingClientRect();
        d.el.style.display = '';
        for (const animation of document.getAnimations()) animation.cancel();
        return painted();
      },
      name,
      value,
    );
    return picture(await browser.screenshot(), AREA);
  }

  /** Gives nothing for a shape that is not seen, and else what came of each binding. */
  async function outcomesOf(shape, track) {
    const box = await browser.run(bind, shape, { track });
    const drawn = await look('class', '');
    const seen = changeBetween(drawn, await look('visible', false));
    if (!seen) return undefined;
    const outcomes = [];
    for (const [name, { value, reach }] of Object.entries(BINDINGS)) {
      const driven = await look(name, value);
      const change = changeBetween(drawn, driven);
      const [warning] = await browser.run(() => heard);
      const whole = {
        left: Math.min(box.left, seen.left),
        top: Math.min(box.top, seen.top),
        right: Math.max(box.right, seen.right),
        bottom: Math.max(box.bottom, seen.bottom),
      };
      let outcome = 'holds';
      if (!change) outcome = warning ? 'warns' : 'does nothing';
      else if (!isWithin(change, whole, reach)) outcome = 'paints elsewhere';
      if (changeBetween(drawn, await look('class', ''))) outcome = 'is not restored';
      outcomes.push({ shape, name, outcome, warning });
    }
    return [...outcomes, { shape, name: 'knob', outcome: await turn(shape, seen.place) }];
  }

  /** Makes the shape a knob, and drags it from a place where it is seen. */
  async function turn(shape, from) {
    const knob = { type: 'input', shape, control: 'knob', min: -50, max: 50, value: 0 };
    await browser.run(async (dial) => void (await d.configure({ fields: { dial } })), knob);
    await browser.run(() => void d.set({ dial: 0 }));
    await browser.drag(from, [900, 300]);
    return (await browser.run(() => d.values().dial)) ? 'holds' : 'does nothing';
  }

  for (const file of FILES) {
    itLongCorpus(
      `shows or warns, keeps to the shape and is taken back, in ${file}`,
      async function () {
        await browser.open(HOST, { head: OWN_FRAMES });
        const names = await browser.run(show, file);
        const all = [];
        for (let index = 0; index < Math.min(SHAPES, names.length); index++) {
          const at = (share) => names[Math.floor(((share * (index + 1)) % 1) * names.length)];
          all.push(...((await outcomesOf(at(0.618), at(0.309))) ?? []));
        }
        if (all.length === 0) this.skip();
        expect(all.filter(({ outcome }) => !/holds|warns/.test(outcome))).to.deep.equal([]);
      },
    );
  }
});
