import { launch } from './browser/index.js';
import { mount } from './diagram-page.js';
import { boxes } from './drawings.js';

export const launchWithMemoryCap = () =>
  launch('chromium', ['--js-flags=--max-old-space-size=256']);

/** Loads a file over a form that holds a value, and tells what came of it and how soon. */
export async function loadOverForm(browser, file) {
  await mount(browser, boxes('input-kept'), { defaultInputs: { kept: 'yes' } });
  return browser.run(
    async (url) => {
      const before = d.svg;
      const start = performance.now();
      await d.load(url).catch(() => undefined);
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return {
        ms: performance.now() - start,
        heard: window.heard.slice(0, 5),
        isIntact: d.svg === before && before.isConnected && d.values().kept === 'yes',
      };
    },
    browser.server.put('/hard.svg', file),
  );
}
