// A WebSocket feed of 1,000 messages a second over 1,000 shapes, beside hand-written d3, and the
// memory that 100,000 messages leave behind. Both in Chromium.
import { launch } from '../support/browser/index.js';
import { svg } from '../support/drawings.js';
import { startLiveServer } from '../support/live-server.js';
import { compare } from './compare.js';

const SHAPES = 1000;
const SECONDS = 3;

const shape = (n) =>
  `<rect id="output-s${n}" data-colors="0=green, 50=orange, 80=red" x="${(n % 40) * 30}" y="${Math.floor(n / 40) * 30}" width="26" height="26"/>`;
const drawing = svg(
  Array.from({ length: SHAPES }, (_, n) => shape(n)).join(''),
  'viewBox="0 0 1200 750"',
);
/** Each pass over the shapes gives each of them another value. */
const message = (n) => ({ [`s${n % SHAPES}`]: (n + 37 * Math.floor(n / SHAPES)) % 100, n });

/** Runs in the page. */
async function start(isOurs, text, url) {
  const host = document.querySelector('#host');

  window.frameCount = 0;
  const countFrames = () => {
    window.frameCount++;
    requestAnimationFrame(countFrames);
  };
  countFrames();
  if (isOurs) {
    const diagram = SvgWire.diagram(host, { svgContent: text, feed: url, staleAfter: 600 });
    diagram.fields.on('feed', ({ n }) => (window.last = n));
    await diagram.ready;
  } else {
    host.innerHTML = text;
    const shapes = new Map(
      window.d3
        .selectAll('#host rect')
        .nodes()
        .map((node) => [node.id.slice(7), window.d3.select(node)]),
    );
    const colorOf = (value) => ['green', 'orange', 'red'][(value >= 50) + (value >= 80)];
    let waiting;
    const draw = () => {
      for (const [name, value] of Object.entries(waiting))
        shapes.get(name)?.style('fill', colorOf(value));
      window.last = waiting.n;
      waiting = undefined;
    };
    const socket = new WebSocket(url);
    socket.onmessage = ({ data }) => {
      if (!waiting) requestAnimationFrame(draw);
      waiting = Object.assign(waiting ?? {}, JSON.parse(data));
    };
  }
}

const browser = await launch();
const live = await startLiveServer();
const client = await browser.page.createCDPSession();
await client.send('Performance.enable', { timeDomain: 'threadTicks' });
const metric = async (wanted) =>
  (await client.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const untilDrawn = (n) => browser.until((wanted) => window.last === wanted, n);

async function open(isOurs) {
  await browser.open(
    '<div id="host" style="width: 1100px"></div><script src="/node_modules/d3-selection/dist/d3-selection.min.js"></script>',
  );
  while (live.listeners() > 0) await pause(10);
  await browser.run(start, isOurs, drawing, live.url('/socket'));
  while (live.listeners() === 0) await pause(10);
}

/** Sends the messages from `first` up to `end`, one for each millisecond. */
async function stream(first, end) {
  const began = performance.now();
  for (let n = first; n < end; await pause(1)) {
    while (n < end && n - first <= performance.now() - began) live.push(message(n++));
  }
  await untilDrawn(end - 1);
}

/** The processor time of the page's main thread: messages, scripts, style, layout and paint. */
const contender = (isOurs) => async () => {
  await open(isOurs);
  await stream(0, SHAPES);
  const read = async () => [
    await metric('TaskDuration'),
    await browser.run(() => window.frameCount),
  ];
  const [timeBefore, framesBefore] = await read();
  await stream(SHAPES, SHAPES * (1 + SECONDS));
  const [time, frames] = await read();
  const result = await browser.run(() =>
    [...document.querySelectorAll('rect[id]')].map((each) => getComputedStyle(each).fill),
  );
  const spent = (time - timeBefore) * 1000;
  return { result, times: { frame: spent / (frames - framesBefore), second: spent / SECONDS } };
};

async function measureMemory() {
  await open(true);
  const table = {};
  for (let n = 0; n < 120_000;) {
    for (const end = n + 500; n < end;) live.push(message(n++));
    await untilDrawn(n - 1);
    if (n % 20_000 > 0) continue;
    await client.send('HeapProfiler.collectGarbage');
    const heap = Number(((await metric('JSHeapUsedSize')) / 1e6).toFixed(2));
    table[n] = {
      'heap (MB)': heap,
      nodes: await metric('Nodes'),
      listeners: await metric('JSEventListeners'),
    };
  }
  console.log('\nMemory after so many messages');
  console.table(table);
}

try {
  await compare('1,000 messages a second over 1,000 shapes', {
    svgwire: contender(true),
    d3: contender(false),
  });
  await measureMemory();
} finally {
  live.unplug();
  await browser.close();
}
