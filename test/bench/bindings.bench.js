// `feed` on 1,000 bound shapes in Chromium, beside code that writes the same straight to the DOM.
import { launch } from '../support/browser/index.js';
import { svg } from '../support/drawings.js';
import { compare } from './compare.js';
import { installWithFrame } from './with-frame.js';

function drawing(bind) {
  const shapes = Array.from({ length: 1000 }, (_, n) => {
    const [x, y] = [(n % 40) * 30, Math.floor(n / 40) * 30];
    const bound = `id="output-s${n}" data-bind="${bind}" x="${x}"`;
    return bind === 'text'
      ? `<text ${bound} y="${y + 20}">0</text>`
      : `<rect ${bound} y="${y}" width="25" height="25"/>`;
  });
  return svg(shapes.join(''), 'viewBox="0 0 1200 750"');
}

/** Runs in the page. Gives how the shapes look at the end, and the median time of a frame. */
async function feed(isOurs, bind, svgContent) {
  const host = document.querySelector('#host');
  const diagram = isOurs && SvgWire.diagram(host, { svgContent });
  if (diagram) await diagram.ready;
  else host.innerHTML = svgContent;
  const shapes = [...host.querySelectorAll('[data-bind]')];
  const middles = shapes.map((_, n) => `${(n % 40) * 30 + 12.5} ${Math.floor(n / 40) * 30 + 12.5}`);
  const write = {
    fill: (shape, value) => shape.setAttribute('fill', value),
    text: (shape, value) => (shape.firstChild.data = value),
    opacity: (shape, value) => shape.setAttribute('opacity', value / 100),
    width: (shape, value) => shape.setAttribute('width', value / 4),
    rotate: (shape, value, n) => shape.setAttribute('transform', `rotate(${value} ${middles[n]})`),
    level: (shape, value) => (shape.style.clipPath = `inset(${100 - value}% 0 0)`),
  }[bind];

  const frames = [];
  for (let turn = 0; turn < 11; turn++) {
    const numbers = shapes.map((_, n) => ((n + turn * 7) % 99) + 1);
    const values = bind === 'fill' ? numbers.map((red) => `rgb(${red}, 0, 0)`) : numbers;
    const data = Object.fromEntries(values.map((value, n) => [`s${n}`, value]));
    const direct = () => shapes.forEach((shape, n) => write(shape, data[`s${n}`], n));
    frames.push(await window.withFrame(() => (diagram ? diagram.feed(data) : direct())));
  }
  const result = shapes.map((shape) => {
    const { fill, opacity, clipPath } = getComputedStyle(shape);
    const { a, b } = shape.transform.baseVal[0]?.matrix ?? { a: 1, b: 0 };
    const sizes = [shape.width?.baseVal.value ?? 0, a, b].map((size) => Math.round(size * 100) + 0);
    return [fill, opacity, clipPath !== 'none', shape.textContent, ...sizes].join();
  });
  if (diagram) diagram.remove();
  host.replaceChildren();
  return { result, times: { feed: frames.sort((one, other) => one - other)[5] } };
}

const browser = await launch();
try {
  await browser.open('<div id="host" style="width:1200px"></div>');
  await browser.run(installWithFrame);
  for (const bind of ['fill', 'text', 'opacity', 'width', 'rotate', 'level']) {
    await compare(`1,000 shapes bound to ${bind}`, {
      svgwire: () => browser.run(feed, true, bind, drawing(bind)),
      plain: () => browser.run(feed, false, bind, drawing(bind)),
    });
  }
} finally {
  await browser.close();
}
