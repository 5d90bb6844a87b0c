// Drag-select beside svg-drag-select, both with 'intersection', on a grid of seats in Chromium.
/* global svgDragSelect, busyTime */
import { launch } from '../support/browser/index.js';
import { compare } from './compare.js';

const SIZES = process.env.SIZES?.split(',').map(Number) ?? [1000, 10000, 50000];
const MOVES = 60;

const head = `<script src="/test/bench/node_modules/svg-drag-select/iife/index.min.js"></script>
  <style>
    rect { fill: #9ab } [data-selected] { fill: #e63 }
    .svg-drag-select-area-overlay { border: 1px dotted gray; background: #fff6 }
  </style>`;

/** Squares, since only for those does the peer's test of boxes give the same answer as ours. */
function seats(count) {
  const columns = Math.ceil(Math.sqrt(count));
  const seat = (_, index) =>
    `<rect x="${(index % columns) * 10}" y="${Math.floor(index / columns) * 10}" width="7" height="7"/>`;
  return `<svg width="800" height="800" viewBox="0 0 ${columns * 10} ${columns * 10}">
    ${Array.from({ length: count }, seat).join('')}</svg>`;
}

/** Runs in the page: one drag over half of the seats, a move to each frame. */
async function drag(isOurs, moves, rest) {
  const svg = document.querySelector('svg');
  // A message posted from an animation frame arrives once that frame has been painted.
  const painted = () =>
    new Promise((done) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = done;
        port2.postMessage(0);
      }),
    );
  // Events from a script have no pointer to capture.
  svg.setPointerCapture = svg.releasePointerCapture = () => {};
  function send(type, at) {
    const event = new PointerEvent(type, {
      clientX: at,
      clientY: at,
      isPrimary: true,
      bubbles: true,
    });
    const start = performance.now();
    svg.dispatchEvent(event);
    return performance.now() - start;
  }

  await painted();
  (isOurs ? SvgWire.dragSelect : svgDragSelect)({
    svg,
    selector: 'intersection',
    onSelectionChange({ newlySelectedElements, newlyDeselectedElements }) {
      for (const seat of newlySelectedElements) seat.setAttribute('data-selected', '');
      for (const seat of newlyDeselectedElements) seat.removeAttribute('data-selected');
    },
  });
  if (rest) await new Promise((done) => setTimeout(done, rest));

  const press = send('pointerdown', 20.3);
  await painted();
  const costs = [];
  const start = await busyTime();
  for (let move = 1; move <= moves; move++) {
    costs.push(send('pointermove', 20.3 + (560 * move) / moves));
    await painted();
  }
  const withFrame = ((await busyTime()) - start) / moves;
  const release = send('pointerup', 580.3);
  return {
    result: [...svg.children].map((seat) => Number(seat.hasAttribute('data-selected'))).join(''),
    times: {
      press,
      'move, mean': costs.reduce((sum, cost) => sum + cost) / moves,
      'move, slowest': Math.max(...costs),
      'move and frame, mean': withFrame,
      release,
    },
  };
}

const browser = await launch('chromium');
try {
  // The main thread's own time, background work included: the clock would mostly show the frame rate.
  await browser.page.exposeFunction(
    'busyTime',
    async () => 1000 * (await browser.page.metrics()).TaskDuration,
  );
  for (const count of SIZES) {
    const body = seats(count);
    for (const [when, rest] of [
      ['a second after set-up', 1000],
      ['at the instant of set-up', 0],
    ]) {
      const contender = (isOurs) => async () => {
        await browser.open(body, { head });
        return browser.run(drag, isOurs, MOVES, rest);
      };
      const contenders = { svgwire: contender(true), 'svg-drag-select': contender(false) };
      await compare(`${count} shapes, first pressed ${when}`, contenders, { rounds: 3 });
    }
  }
} finally {
  await browser.close();
}
