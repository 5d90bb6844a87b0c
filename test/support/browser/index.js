import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../server.js';
import { launchChromium, launchFirefox } from './puppeteer.js';
import { launchWebKit } from './webkit.js';

const launchers = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };
const engines = (process.env.SVGWIRE_BROWSERS || 'chromium').split(',');

/**
 * One real browser with a server of its own, the same for every engine. A place is a selector
 * (its element's centre) or `[x, y]` in the window. `page` is Puppeteer's, and absent in WebKit.
 */
export async function launch(engine = 'chromium', flags) {
  const driver = await launchers[engine]({ width: 1280, height: 900 }, flags);
  const server = await startServer();
  let pages = 0;
  server.put(
    '/record-errors.js',
    // tsx wraps named functions in __name, also those that a test sends to the page.
    `window.__name = (named) => named;
    window.pageErrors = [];
    addEventListener('error', (event) => pageErrors.push(event.message));
    addEventListener('unhandledrejection', (event) => pageErrors.push(String(event.reason)));`,
  );

  const browser = {
    ...driver,
    engine,
    server,

    /** Opens a page with this body and the built bundle. `pageErrors` lists uncaught errors. */
    open(body = '', { head = '', lang = 'en', headers, bundle = 'svgwire' } = {}) {
      const html = `<!doctype html><html lang="${lang}"><title>Test</title>
        <script src="/record-errors.js"></script>${head}
        ${bundle ? `<script src="/dist/${bundle}.umd.js"></script>` : ''}
        <body style="margin: 0">${body}`;
      return driver.goto(server.put(`/page-${++pages}.html`, html, { headers }));
    },

    /** Waits until what has changed is laid out and painted. */
    frame: () =>
      driver.run(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      ),

    /** Runs `script` in the page until it gives something true, and gives that. */
    async until(script, ...args) {
      for (let tries = 0; tries < 600; tries++) {
        const value = await driver.run(script, ...args);
        if (value) return value;
        await sleep(50);
      }
      throw new Error(`Never became true: ${script}`);
    },

    box: (selector) =>
      driver.run((query) => {
        const element = document.querySelector(query);
        if (!element) throw new Error(`Nothing matches ${query}`);
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x, y, width, height };
      }, selector),

    async point(place) {
      if (typeof place !== 'string') return place.map(Math.round);
      const { x, y, width, height } = await browser.box(place);
      return [Math.round(x + width / 2), Math.round(y + height / 2)];
    },

    move: async (place) => driver.move(...(await browser.point(place))),

    async click(place, button) {
      await browser.move(place);
      if (button === 'right' && driver.rightClick)
        return driver.rightClick(...(await browser.point(place)));
      await driver.down(button);
      await driver.up(button);
    },

    async drag(from, to, steps = 3) {
      const [[x1, y1], [x2, y2]] = [await browser.point(from), await browser.point(to)];
      await browser.move([x1, y1]);
      await driver.down();
      for (let step = 1; step <= steps; step++) {
        await browser.move([x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps]);
      }
      await driver.up();
      // A drag swallows clicks until a timer has run, and a busy browser puts input before timers.
      await driver.run(() => new Promise((done) => setTimeout(done)));
    },

    async wheel(place, deltaY) {
      await browser.move(place);
      // What the wheel scrolls is decided by the frame that was last painted.
      await browser.frame();
      // A busy Chromium paints some frames behind its scripts, and a screenshot waits for that.
      if (engine === 'chromium') await driver.screenshot();
      await driver.wheel(...(await browser.point(place)), deltaY);
    },

    /** Presses keys together, as in `press('Control', 'z')`. */
    async press(...names) {
      for (const name of names) await driver.keyDown(name);
      for (const name of names.reverse()) await driver.keyUp(name);
    },

    async close() {
      server.close();
      await driver.close();
    },
  };
  return browser;
}

const running = new Map();

/** `describe`, once for each engine in SVGWIRE_BROWSERS. All suites share one launch of each. */
export function describeInBrowsers(title, suite, only = engines) {
  if (running.size === 0) {
    for (const engine of engines) running.set(engine, { engine });
    after(() => Promise.all([...running.values()].map((browser) => browser.close?.())));
  }
  for (const [engine, browser] of running) {
    if (!only.includes(engine)) continue;
    describe(`${title} (${engine})`, function () {
      before(async function () {
        if (!browser.close) Object.assign(browser, await launch(engine));
      });
      suite.call(this, browser);
    });
  }
}

/** The same in Chromium alone, for what does not depend on the engine or needs Chromium's tools. */
export const describeInChromium = (title, suite) => describeInBrowsers(title, suite, ['chromium']);
