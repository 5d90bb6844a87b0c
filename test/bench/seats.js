// The page of the drag-select benchmarks.

export const head = `<script src="/test/bench/node_modules/svg-drag-select/iife/index.min.js"></script>
  <style>
    rect { fill: #9ab } [data-selected] { fill: #e63 }
    .svg-drag-select-area-overlay { border: 1px dotted gray; background: #fff6 }
  </style>`;

/** Squares, since only for those does the peer's test of boxes give the same answer as ours. */
export function seats(count) {
  const columns = Math.ceil(Math.sqrt(count));
  const seat = (_, index) =>
    `<rect x="${(index % columns) * 10}" y="${Math.floor(index / columns) * 10}" width="7" height="7"/>`;
  return `<svg width="800" height="800" viewBox="0 0 ${columns * 10} ${columns * 10}">
    ${Array.from({ length: count }, seat).join('')}</svg>`;
}

/** Runs in the page, and leaves `window.painted` and `window.send` there. */
export function installPointer() {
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
  /** Sends an event from a share of the way along the diagonal, and gives the time that it took. */
  function send(type, share) {
    const at = 20.3 + 760 * share;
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

  Object.assign(window, { painted, send });
}
