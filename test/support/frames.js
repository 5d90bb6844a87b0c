// Scripts for the head of a test page.

/** Frames come only when a test asks for them, so that nothing depends on the machine's speed. */
export const OWN_FRAMES = `<script>
  const [asked, realFrame] = [new Map(), requestAnimationFrame.bind(window)];
  let [now, count] = [0, 0];
  window.requestAnimationFrame = (callback) => (asked.set(++count, callback), count);
  window.cancelAnimationFrame = (id) => asked.delete(id);
  window.painted = () => new Promise((done) => realFrame(() => realFrame(done)));
  window.pending = () => asked.size;
  window.pass = (seconds) => {
    for (let frame = 0; frame <= Math.round(seconds * 40); frame++) {
      now += frame ? 25 : 0;
      for (const [id, callback] of [...asked]) if (asked.delete(id)) callback(now);
    }
  };
</script>`;

/** The page of a person who has asked for reduced motion. */
export const REDUCED = `<script>
  const realMatch = matchMedia;
  window.matchMedia = (query) => realMatch(query.includes('reduced-motion') ? 'all' : query);
</script>`;
