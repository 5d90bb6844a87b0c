/* global pageErrors */
// Runs the manual's examples in a browser, in a folder like the one that the site gives them: the
// files of docs/examples beside the bundles. An example fails if it throws or causes a warning.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { build } from 'esbuild';

const FOLDER = '/manual/';
const BUNDLES = ['svgwire.umd.js', 'svgwire-diagram.umd.js'];
const BESIDE_THE_PAGE = [1200, 10];
const NAMES_BUNDLE = /<script[^>]* src="[^"]*svgwire/;

export const HOST = '<div id="host"></div>';

/** Runs in the page before an example. It keeps what is logged, and the diagram that loaded last. */
function listen() {
  window.logged = [];
  console.log = (value) => window.logged.push(value);
  document.addEventListener('svgwire:load', ({ detail }) => (window.shown = detail.diagram));
  for (const kind of ['warning', 'error']) {
    document.addEventListener(`svgwire:${kind}`, ({ detail }) => {
      window.pageErrors.push(`${detail[kind].code}: ${detail[kind].message}`);
    });
  }
}

/** What each field's box shows, by name. */
function boxTexts() {
  const controls = [...document.querySelectorAll('[data-field-name] :is(.sw-input, .sw-output)')];
  return Object.fromEntries(
    controls.map((control) => [
      control.closest('[data-field-name]').dataset.fieldName,
      (control.value ?? control.textContent).replace(/\s/g, ' '),
    ]),
  );
}

/** Call it in a suite. A drawing that is 480 units wide is shown at two pixels to the unit. */
export function examplesIn(browser) {
  let scripts = 0;
  const put = (name, body, options) => browser.server.put(FOLDER + name, body, options);
  const takeErrors = () => browser.run(() => window.pageErrors?.splice(0) ?? []);
  const expectNoErrors = async () => expect(await takeErrors()).to.eql([]);

  /** Waits until a function in the page gives this. */
  async function gives(script, expected) {
    const deadline = Date.now() + 30000;
    let value = await browser.run(script);
    while (!isDeepStrictEqual(value, expected) && Date.now() < deadline) {
      await sleep(25);
      value = await browser.run(script);
    }
    expect(value, `Errors in the page: ${await browser.run(() => pageErrors)}`).to.eql(expected);
  }

  /** Opens a page. As on the site, it gets the bundle unless it loads one itself. */
  async function open(html = HOST, { bundle = !NAMES_BUNDLE.test(html) } = {}) {
    const start = `<!doctype html><html lang="en"><body style="margin: 0; width: 960px">
      <script src="/record-errors.js"></script><script>(${listen})()</script>
      ${bundle ? '<script src="svgwire.umd.js"></script>' : ''}`;
    await browser.goto(put('index.html', start + html));
  }

  /** Runs a script in the open page to its end. It is a module, so it may use `await`. */
  async function run(code) {
    const address = put(`example-${++scripts}.js`, code, {
      headers: { 'content-type': 'text/javascript; charset=utf-8' },
    });
    await browser.run(`import(${JSON.stringify(address)}).then(() => undefined)`);
  }

  const loaded = () => gives(() => Boolean(window.shown), true);

  before(() => {
    const headers = { 'cache-control': 'max-age=600' };
    for (const name of BUNDLES) put(name, readFileSync(`dist/${name}`), { headers });
  });
  beforeEach(async () => {
    await browser.move(BESIDE_THE_PAGE);
    for (const name of readdirSync('docs/examples'))
      put(name, readFileSync(`docs/examples/${name}`));
  });
  afterEach(async () => {
    const errors = await takeErrors();
    await browser.run(() => void window.shown?.remove());
    expect(errors).to.eql([]);
  });

  return {
    put,
    open,
    run,
    gives,
    takeErrors,

    /** Opens an example in HTML, and waits for its diagram. */
    async show(html, options) {
      await expectNoErrors();
      await open(html, options);
      await loaded();
    },

    /** Runs a script in a new page that has a `#host`, and waits for its diagram. */
    async showScript(code, html = HOST, options) {
      await expectNoErrors();
      await open(html, options);
      await run(code);
      await loaded();
    },

    /** Waits until the fields' boxes show these texts, and there are no other boxes. */
    boxes: (expected) => gives(boxTexts, expected),

    /** Waits until these are all that the examples have logged. */
    logs: (...expected) => gives(() => window.logged, expected),
  };
}

/** An example with imports, as a bundler would hand it to the page. */
export async function bundled(contents) {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return outputFiles[0].text;
}
