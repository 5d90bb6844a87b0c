// Drag-select beside svg-drag-select, both with 'intersection', on a grid of seats in Chromium.
/* global svgDragSelect, busyTime, painted, send */
import { launch } from '../support/browser/index.js';
import { compare } from './compare.js';
import { head, installPointer, seats } from './seats.js';

const SIZES = process.env.SIZES?.split(',').map(Number) ?? [1000, 10000, 50000];
const MOVES = 60;

/** Runs in the page: two drags from corner to corner, a move to each frame. */
async function dragTwice(isOurs, moves) {
  const svg = document.querySelector('svg');
  let inCallback = 0;
  await painted();
  await painted();
  (isOurs ? SvgWire.dragSelect : svgDragSelect)({
    svg,
    selector: 'intersection',
    onSelectionChange({ newlySelectedElements, newlyDeselectedElements }) {
      const start = performance.now();
      for (const seat of newlySelectedElements) seat.setAttribute('data-selected', '');
      for (const seat of newlyDeselectedElements) seat.removeAttribute('data-selected');
      inCallback += performance.now() - start;
    },
  });

  async function drag(count) {
    const press = send('pointerdown', 0);
    const [costs, start] = [[], await busyTime()];
    inCallback = 0;
    for (let move = 1; move <= count; move++) {
      costs.push(send('pointermove', move / moves));
      await painted();
    }
    const release = send('pointerup', count / moves);
    return { press, costs, release, busy: (await busyTime()) - start };
  }

  await painted();
  const first = await drag(moves / 4);
  for (const seat of svg.querySelectorAll('[data-selected]')) seat.removeAttribute('data-selected');
  await painted();
  const { press, costs, release, busy } = await drag(moves);

  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  return {
    result: [...svg.children].map((seat) => Number(seat.hasAttribute('data-selected'))).join(''),
    times: {
      'first press, a frame after set-up': first.press,
      'slowest move of the first drag': Math.max(...first.costs),
      press,
      move: mean(costs),
      'move, less the callback': mean(costs) - inCallback / moves,
      'move, first half of the drag': mean(costs.slice(0, moves / 2)),
      'move, second half': mean(costs.slice(moves / 2)),
      'move and frame': busy / moves,
      release,
    },
  };
}

const browser = await launch('chromium');
try {
  // The main thread's processor time, background work included. The clock would show the frame rate.
  const session = await browser.page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await browser.page.exposeFunction('busyTime', async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  });
  for (const count of SIZES) {
    const body = seats(count);
    const contender = (isOurs) => async () => {
      await browser.open(body, { head });
      await browser.run(installPointer);
      return browser.run(dragTwice, isOurs, MOVES);
    };
    const contenders = { svgwire: contender(true), 'svg-drag-select': contender(false) };
    await compare(`A band over ${count} shapes`, contenders, { rounds: 7 });
  }
} finally {
  await browser.close();
}
