// What every contender draws: two boxes of rows, and a connector from each row to its twin.
export const ROW = 24;
export const WIDTH = 280;
export const VIEW = { width: 1200, height: 760 };
export const LEFT = { source: 16, target: 900 };
/** The rows that fit the view, and a few more. */
export const SHOWN = Math.ceil(VIEW.height / ROW) + 2;

export const names = (side, count) => Array.from({ length: count }, (_, at) => side + at);

/** A message posted from an animation frame arrives once that frame has been painted. */
const frame = (work = () => {}) =>
  new Promise((done) =>
    requestAnimationFrame(async () => {
      const start = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => done(performance.now() - start);
      await work();
      port2.postMessage(0);
    }),
  );

/**
 * Times a contender. `prepare(count)` makes its plain data, which is not timed. `mount(host, data)`
 * gives `{ connectors, line, grab, move(dx) }`, where `line` selects a drawn connector.
 */
export async function measure({ prepare, mount }, count, moves) {
  const host = document.querySelector('#host');
  const data = prepare(count);
  let drawing;
  let firstPaint = await frame(() => (drawing = mount(host, data)));
  // Only the frames' own time counts, not the wait between them.
  while (!host.querySelector(drawing.line)) firstPaint += await frame();

  const labels = host.textContent.match(/(source|target)\d+/g);
  const start = () => host.querySelector(drawing.line).getBoundingClientRect().x;
  await new Promise((done) => setTimeout(done, 1000));
  const before = start();
  const frames = [];
  drawing.grab?.();
  for (let step = 1; step <= moves; step++) frames.push(await frame(() => drawing.move(step * 10)));
  return {
    result: {
      connectors: drawing.connectors(),
      rows: [...names('source', 10), ...names('target', 10)].filter((name) =>
        labels.includes(name),
      ),
      moved: Math.round(start() - before),
    },
    times: { 'first paint': firstPaint, 'drag frame': frames.sort((a, b) => a - b)[moves >> 1] },
  };
}
