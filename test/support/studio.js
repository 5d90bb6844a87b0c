import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const PAGE = 'lib/studio/page';
let script;

/** Serves the studio as its source is now, beside the bundle in dist/. Gives its address. */
function serveStudio({ put }) {
  script ??= buildSync({
    entryPoints: ['lib/entries/studio.ts'],
    bundle: true,
    write: false,
    loader: { '.css': 'text' },
    external: ['jquery'],
    logLevel: 'error',
  }).outputFiles[0].text;
  put('/dist/studio/studio.js', script);
  for (const path of readdirSync(PAGE, { recursive: true }).filter((each) => each.includes('.'))) {
    put(`/dist/studio/${path}`, readFileSync(`${PAGE}/${path}`));
  }
  const page = readFileSync(`${PAGE}/index.html`, 'utf8');
  put('/find-diagram.js', "addEventListener('svgwire:load', (e) => (window.d = e.detail.diagram))");
  const spies = '<script src="/record-errors.js"></script><script src="/find-diagram.js"></script>';
  return put('/dist/studio/index.html', page.replace('<script', `${spies}<script`));
}

/** Puts a record in the place of the stored work. Its drawing's `bytes` are given as text. */
async function store(browser, record) {
  await browser.open('', { bundle: false });
  await browser.run(async (work) => {
    const opening = indexedDB.open('svgwire', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore('studio');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('studio', 'readwrite');
    if (work?.file) work.file.bytes = new TextEncoder().encode(work.file.bytes).buffer;
    if (work) transaction.objectStore('studio').put(work, 'work');
    else transaction.objectStore('studio').clear();
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, record ?? null);
}

/**
 * Opens the studio, empty or with `stored` work, and gives a user of it. Each click, drag, drop,
 * key and typed entry adds one to `actions`, and then waits until the drawing shows the work.
 * In the page, `d` is the diagram.
 */
export async function openStudio(browser, { stored, query = '' } = {}) {
  const address = serveStudio(browser.server) + query;
  const settled = () =>
    browser.until(() => Boolean(document.querySelector('.is-ready .stage:not([aria-busy])')));
  const shows = (selector) =>
    browser.until((wanted) => document.querySelector(wanted) !== null, selector);
  const action =
    (perform) =>
    async (...details) => {
      user.actions++;
      await perform(...details);
      await settled();
    };
  async function reach(place) {
    if (typeof place !== 'string') return place;
    await shows(place);
    await browser.run((wanted) => {
      const element = document.querySelector(wanted);
      if (element.closest('.panel, .dialog')) element.scrollIntoView({ block: 'nearest' });
    }, place);
    return place;
  }

  const user = {
    actions: 0,
    settled,
    shows,

    /** Waits until an element has this text, or text that matches. */
    reads: (selector, text) =>
      browser.until(
        (wanted, exact, pattern) => {
          const found = document.querySelector(wanted)?.textContent;
          return found !== undefined && (pattern ? RegExp(pattern).test(found) : found === exact);
        },
        selector,
        String(text),
        text.source ?? null,
      ),

    async reload() {
      await browser.goto(address);
      await settled();
    },

    /** A point of the window that is on a shape, and near its middle. */
    pointOn: (name) =>
      browser.run((wanted) => {
        const shape = d.shape(wanted);
        if (!shape) throw new Error(`No shape is named ${wanted}`);
        const drawn =
          shape.querySelector('foreignObject') && shape.querySelector('rect,path,ellipse');
        const { x, y, width, height } = (drawn || shape).getBoundingClientRect();
        const shares = [0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95];
        const points = shares.flatMap((down) =>
          shares.map((across) => [x + width * across, y + height * down].map(Math.round)),
        );
        const isOn = (point) => document.elementsFromPoint(...point).some((e) => shape.contains(e));
        return points.find(isOn) ?? points[0];
      }, name),

    /** Drops a file, whose content is text or bytes. */
    drop: action(async (name, content) => {
      await browser.run(
        (fileName, base64) => {
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([bytes], fileName));
          const drop = new Event('drop', { bubbles: true, cancelable: true });
          document.querySelector('.desk').dispatchEvent(Object.assign(drop, { dataTransfer }));
        },
        name,
        Buffer.from(content).toString('base64'),
      );
      await browser.until(() => !document.querySelector('.is-opening'));
    }),

    click: action(async (place) => browser.click(await reach(place))),
    clickShape: action(async (name) => browser.click(await user.pointOn(name))),
    drag: action(async (from, to) => browser.drag(await reach(from), to)),
    press: action((...keys) => browser.press(...keys)),

    /** Types into the box that has the focus. */
    type: action((text) => browser.type(text)),

    /** Replaces the text of a box. */
    fill: action(async (selector, text) => {
      await browser.click(await reach(selector));
      await browser.press('Control', 'a');
      await (text ? browser.type(text) : browser.press('Backspace'));
    }),

    /** Picks the option of a `select` that has this value. */
    choose: action(async (selector, value) => {
      await browser.run(
        (wanted, option) => {
          const list = Object.assign(document.querySelector(wanted), { value: option });
          if (list.value !== option) throw new Error(`${wanted} has no option ${option}`);
          for (const type of ['input', 'change'])
            list.dispatchEvent(new Event(type, { bubbles: true }));
        },
        await reach(selector),
        value,
      );
    }),

    /** Clicks a button that saves a file, and gives the file's text. */
    async save(selector) {
      await browser.run(() => {
        window.savedText = undefined;
        HTMLAnchorElement.prototype.click = async function () {
          window.savedText = await (await fetch(this.href)).text();
        };
      });
      await user.click(selector);
      await browser.until(() => window.savedText !== undefined);
      return browser.run(() => window.savedText);
    },
  };
  await store(browser, stored);
  await user.reload();
  return user;
}
