// Joining a CSV file to a map and painting it in Chromium, beside hand-written d3 that sanitises
// nothing and takes the keys as they are written.
import { launch } from '../support/browser/index.js';
import { corpusFile, corpusList } from '../support/corpus.js';
import { svg } from '../support/drawings.js';
import { compare } from './compare.js';
import { installWithFrame } from './with-frame.js';

const COUNTIES = 'other-big-us-counties.svg';

const csvFor = (keys) => `id,rate\n${keys.map((key, n) => `${key},${(n * 37) % 256}`).join('\n')}`;

/** Squares with ids such as `cell-00042`, and rows whose keys have lost the prefix and the zeros. */
function grid(count) {
  const side = Math.ceil(Math.sqrt(count));
  const numbers = Array.from({ length: count }, (_, n) => n);
  const cells = numbers.map((n) => {
    const id = `cell-${String(n).padStart(5, '0')}`;
    return `<rect id="${id}" x="${n % side}" y="${Math.floor(n / side)}" width="1" height="1"/>`;
  });
  return [svg(cells.join(''), `viewBox="0 0 ${side} ${side}"`), csvFor(numbers)];
}

/** Runs in the page, and leaves `window.paint` there. */
function install() {
  const { d3, withFrame } = window;
  const host = document.querySelector('#host');

  function joinByHand(rows) {
    const range = d3.extent(rows, ({ rate }) => rate);
    const color = d3.scaleLinear(range, ['#0000ff', '#ff0000']);
    d3.select(host)
      .selectAll('path')
      .data(rows, function (row) {
        return row?.id ?? this.id;
      })
      .attr('fill', ({ rate }) => color(rate));
  }

  let diagram;
  const ways = {
    d3: {
      show(text, csv) {
        const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
        d3.select(host.appendChild(root)).style('width', '100%');
        joinByHand(d3.csvParse(csv, d3.autoType));
      },
      update: joinByHand,
    },
    svgwire: {
      show(svgContent, rows) {
        const map = { rows, key: 'id', formula: 'rate', scale: '#0000ff, #ff0000' };
        diagram = SvgWire.diagram(host, { svgContent, tables: { map } });
        return diagram.ready;
      },
      update: (map) => diagram.feed({ map }),
    },
  };

  window.paint = async (name, text, csv) => {
    diagram?.remove();
    diagram = undefined;
    host.replaceChildren();
    const first = await withFrame(() => ways[name].show(text, csv));
    const rows = d3.csvParse(csv, ({ id, rate }) => ({ id, rate: 255 - rate }));
    const again = await withFrame(() => ways[name].update(rows));
    const shapes = [...host.querySelectorAll('path,rect')];
    return {
      result: shapes.map((shape) => getComputedStyle(shape).fill),
      times: { 'read, join and paint': first, 'new values for all rows': again },
    };
  };
}

const browser = await launch();
const head = '<script src="/test/bench/node_modules/d3/dist/d3.min.js"></script>';
await browser.open('<div id="host" style="width:1200px"></div>', { head });
await browser.run(installWithFrame);
await browser.run(install);

const contender = (name, text, csv) => () =>
  browser.run((...args) => window.paint(...args), name, text, csv);

try {
  if (corpusList('svg').includes(COUNTIES)) {
    const map = corpusFile('svg', COUNTIES).toString();
    const csv = csvFor([...map.matchAll(/ id="(.+?)"/g)].map(([, id]) => id));
    const both = { svgwire: contender('svgwire', map, csv), d3: contender('d3', map, csv) };
    await compare('3,142 counties', both, { rounds: 15 });
  }
  const ofSize = (count) => async () => {
    const { result, times } = await contender('svgwire', ...grid(count))();
    return { result: new Set(result), times };
  };
  await compare('Loosely spelt keys', { '20,000': ofSize(20000), '2,000': ofSize(2000) });
} finally {
  await browser.close();
}
