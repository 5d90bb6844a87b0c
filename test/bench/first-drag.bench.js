// A quick drag that begins at once after set-up, before any shape is measured, beside
// svg-drag-select. Every run is shown, since the aim is that none stalls.
/* global svgDragSelect, painted, send */
import { deepStrictEqual } from 'node:assert';
import { launch } from '../support/browser/index.js';
import { median } from './compare.js';
import { head, installPointer, seats } from './seats.js';

const SHAPES = 20_000;
const RUNS = Number(process.env.RUNS ?? 10);
/** Without these, a page's clock ticks in tenths of a millisecond, and a move takes only a few. */
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Runs in the page: a third of the way along the diagonal, a move to each frame. */
async function dragAtOnce(isOurs) {
  const svg = document.querySelector('svg');
  let inCallback;
  await painted();
  await painted();
  (isOurs ? SvgWire.dragSelect : svgDragSelect)({
    svg,
    selector: 'intersection',
    onSelectionChange({ newlySelectedElements, newlyDeselectedElements }) {
      const called = performance.now();
      for (const seat of newlySelectedElements) seat.setAttribute('data-selected', '');
      for (const seat of newlyDeselectedElements) seat.removeAttribute('data-selected');
      inCallback = performance.now() - called;
    },
  });
  const start = performance.now();
  send('pointerdown', 0);
  const moves = [];
  const callbacks = [];
  for (let move = 1; move <= 15; move++) {
    inCallback = 0;
    moves.push(send('pointermove', move / 45));
    callbacks.push(inCallback);
    await painted();
  }
  const release = send('pointerup', 1 / 3);
  const whole = performance.now() - start;
  const result = [...svg.children].map((seat) => Number(seat.hasAttribute('data-selected')));
  return { result: result.join(''), moves, callbacks, release, whole };
}

const browser = await launch('chromium');
try {
  async function drag(isOurs) {
    await browser.open(seats(SHAPES), { head, headers });
    await browser.run(installPointer);
    return browser.run(dragAtOnce, isOurs);
  }

  const rounded = (value) => Number(value.toPrecision(2));
  const rows = [];
  for (let run = 0; run < RUNS; run++) {
    const [ours, peer] = [await drag(true), await drag(false)];
    deepStrictEqual(ours.result, peer.result, 'svgwire and svg-drag-select disagree.');
    rows.push({
      'median move (ms)': rounded(median(ours.moves)),
      "the peer's (ms)": rounded(median(peer.moves)),
      ratio: rounded(median(ours.moves) / median(peer.moves)),
      'ratio, callback alone': rounded(median(ours.callbacks) / median(peer.moves)),
      'slowest move (ms)': rounded(Math.max(...ours.moves)),
      'release (ms)': rounded(ours.release),
      'ratio, press to release': rounded(ours.whole / peer.whole),
    });
  }
  console.log(`\nThe first drag over ${SHAPES} shapes`);
  console.table(rows);
} finally {
  await browser.close();
}
