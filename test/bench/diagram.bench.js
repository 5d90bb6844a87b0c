// Mounting and typing in Chromium, beside hand-written DOM code that sanitises nothing.
import { launch } from '../support/browser/index.js';
import { corpusFile, corpusList } from '../support/corpus.js';
import { svg } from '../support/drawings.js';
import { compare } from './compare.js';
import { installWithFrame } from './with-frame.js';

/** Ten fields to a row. The second doubles the first, and the rest are inputs. */
function sheet(count) {
  const shapes = Array.from({ length: count }, (_, n) => {
    const name = n === 1 ? `output-f${n}" data-formula="f${n - 1} * 2` : `input-f${n}`;
    return `<rect id="${name}" x="${(n % 10) * 120}" y="${Math.floor(n / 10) * 50}" width="110" height="32" fill="#eee"/>`;
  });
  return svg(shapes.join(''), `viewBox="0 0 1200 ${count * 5}"`);
}

/** Runs in the page, and leaves `window.work` there. */
function install() {
  const host = document.querySelector('#host');
  const { withFrame } = window;
  const append = (text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    root.style.cssText += 'width:100%;height:auto';
    return host.appendChild(root);
  };
  function plainForm(text) {
    const root = append(text);
    const shapes = [...root.querySelectorAll('[id]')].map((shape) => [shape.id, shape.getBBox()]);
    const inputs = shapes.map(([id, box]) => {
      const holder = root.appendChild(document.createElementNS(root.namespaceURI, 'foreignObject'));
      for (const side of ['x', 'y', 'width', 'height']) holder.setAttribute(side, box[side]);
      holder.dataset.fieldName = id.split('-')[1];
      const input = holder.appendChild(document.createElement('input'));
      input.style.cssText = 'box-sizing:border-box;width:100%;height:100%';
      return input;
    });
    inputs[0].addEventListener('input', () => (inputs[1].value = inputs[0].value * 2));
  }

  let current;
  const mount = (options) => (current = SvgWire.diagram(host, options));

  window.work = {
    clear() {
      current?.remove();
      host.replaceChildren();
    },

    async form(ours, text) {
      const mounting = await withFrame(() =>
        ours ? mount({ svgContent: text }).ready : plainForm(text),
      );
      const controlOf = (name) => host.querySelector(`[data-field-name=${name}] > *`);
      const input = controlOf('f0');
      input.focus();
      const strokes = [];
      for (let n = 1; n <= 11; n++) {
        strokes.push(
          await withFrame(() =>
            Object.assign(input, { value: n }).dispatchEvent(new Event('input', { bubbles: true })),
          ),
        );
      }
      return {
        result: controlOf('f1').value,
        times: { mount: mounting, keystroke: strokes.sort((a, b) => a - b)[5] },
      };
    },

    async drawing(ours, text) {
      const mounting = await withFrame(() =>
        ours ? mount({ svgContent: text, patterns: [] }).ready : append(text),
      );
      return { result: host.querySelectorAll('path').length, times: { mount: mounting } };
    },
  };
}

const browser = await launch();
await browser.open('<div id="host" style="width:1200px"></div>');
await browser.run(installWithFrame);
await browser.run(install);

const contenders = (kind, text) =>
  Object.fromEntries(
    ['svgwire', 'plain'].map((name) => [
      name,
      async () => {
        await browser.run(() => window.work.clear());
        return browser.run(
          (...[which, ...args]) => window.work[which](...args),
          kind,
          name === 'svgwire',
          text,
        );
      },
    ]),
  );

try {
  const few = await compare('100 fields', contenders('form', sheet(100)), { rounds: 21 });
  const many = await compare('5,000 fields', contenders('form', sheet(5000)), { rounds: 21 });
  const ours = (table, work) => table[work]['svgwire (ms)'];
  console.log(
    `A keystroke at 5,000 fields is ${(ours(many, 'keystroke') / ours(few, 'keystroke')).toFixed(2)}x one at 100.`,
  );
  const { times } = await contenders('form', sheet(50000)).svgwire();
  console.log(
    `Mounting 50,000 fields is ${(times.mount / ours(many, 'mount')).toFixed(1)}x mounting 5,000.`,
  );

  const files = corpusList('svg').map((name) => [name, corpusFile('svg', name).toString()]);
  for (const [name, text] of files.sort((a, b) => b[1].length - a[1].length).slice(0, 3)) {
    await compare(name, contenders('drawing', text));
  }
} finally {
  await browser.close();
}
