// The studio's frames on 3,000 shapes in Chromium, beside the same on 30.
import { launch } from '../support/browser/index.js';
import { corpusFile, corpusList } from '../support/corpus.js';
import { svg } from '../support/drawings.js';
import { openStudio } from '../support/studio.js';
import { compare, median } from './compare.js';
import { installWithFrame } from './with-frame.js';

const COUNTIES = 'other-big-us-counties.svg';

function grid(count) {
  const side = Math.ceil(Math.sqrt(count));
  const cell = (_, n) =>
    `<rect id="cell-${n}" x="${n % side}" y="${Math.floor(n / side)}" width="1" height="1"/>`;
  return svg(Array.from({ length: count }, cell).join(''), `viewBox="0 0 ${side} ${side}"`);
}

/** Runs in the page. The studio looks for the hovered shape in a frame, so that is made at once. */
async function timesOfSteps() {
  const { withFrame, requestAnimationFrame } = window;
  const send = (type, step) => {
    const at = { clientX: 450 + step * 30, clientY: 430, isPrimary: true, bubbles: true };
    document.querySelector('.glass').dispatchEvent(new PointerEvent(type, at));
  };
  const ways = {
    hover(step) {
      window.requestAnimationFrame = (draw) => draw();
      send('pointermove', step);
      window.requestAnimationFrame = requestAnimationFrame;
    },
    select: (step) => ['pointerdown', 'pointerup'].forEach((type) => send(type, step)),
    zoom: (step) => d.zoomBy(step % 2 ? 0.8 : 1.25),
    pan(step) {
      if (step === 0) d.zoomBy(3);
      const turn = { deltaY: step % 2 ? 40 : -40, bubbles: true, cancelable: true };
      document.querySelector('.glass').dispatchEvent(new WheelEvent('wheel', turn));
    },
  };
  const times = {};
  for (const [name, act] of Object.entries(ways)) {
    times[name] = [];
    for (let step = 0; step < 10; step++) times[name].push(await withFrame(() => act(step)));
  }
  return times;
}

const browser = await launch();
try {
  const user = await openStudio(browser);
  await browser.run(installWithFrame);
  const on = (drawing) => async () => {
    await user.drop('drawing.svg', drawing);
    const steps = Object.entries(await browser.run(timesOfSteps));
    return {
      result: await browser.run(() => document.querySelector('.marks-selected').hasChildNodes()),
      times: Object.fromEntries(steps.map(([name, times]) => [name, median(times)])),
    };
  };
  const large = corpusList('svg').includes(COUNTIES) ? corpusFile('svg', COUNTIES) : grid(3000);
  await compare(
    'A frame of the studio',
    { '3,000 shapes': on(large), '30 shapes': on(grid(30)) },
    { rounds: 3 },
  );
} finally {
  await browser.close();
}
