/** Runs in the page, and leaves `window.withFrame` there. */
export function installWithFrame() {
  /** Main-thread time for some work and the frame that shows it, with no waiting for that frame. */
  window.withFrame = async (action) => {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const start = performance.now();
    await action();
    const acted = performance.now() - start;
    return new Promise((done) =>
      requestAnimationFrame(() => {
        const framed = performance.now();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done(acted + performance.now() - framed);
        port2.postMessage(0);
      }),
    );
  };
}
