/** Runs in the page before the bundle: keeps the observers and timers that are still at work. */
function track() {
  const observers = new Map();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const after = (method, note) => {
      const native = prototype[method];
      prototype[method] = function (...args) {
        note(this, args[0]);
        return native.apply(this, args);
      };
    };
    after('observe', (self, node) =>
      observers.set(self, (observers.get(self) ?? new Set()).add(node)),
    );
    after('unobserve', (self, node) => {
      observers.get(self)?.delete(node);
      if (observers.get(self)?.size === 0) observers.delete(self);
    });
    after('disconnect', (self) => observers.delete(self));
  }

  const timers = new Set();
  const kinds = [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
    ['requestIdleCallback', 'cancelIdleCallback'],
  ];
  for (const [start, stop] of kinds) {
    const [nativeStart, nativeStop] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const id = nativeStart(
        (...args) => {
          if (start !== 'setInterval') timers.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      timers.add(start + id);
      return id;
    };
    window[stop] = (id) => {
      timers.delete(start + id);
      nativeStop(id);
    };
  }
  window.atWork = () => ({ observers: observers.size, timers: timers.size });
}

export const TRACKER = `<script>(${track})()</script>`;

/** What a Chromium page with the `TRACKER` holds after garbage collection. */
export async function leftovers(browser) {
  await browser.frame();
  const session = await browser.page.createCDPSession();
  // Nodes are freed only after the scripts' objects that held them.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  await session.detach();
  const { JSEventListeners: listeners, Nodes: nodes } = await browser.page.metrics();
  return { listeners, nodes, ...(await browser.run(() => window.atWork())) };
}
