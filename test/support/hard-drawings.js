// Drawings that are made to hang a page or to fill its memory.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { box, drawio, svg } from './drawings.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const many = (count, make, separator = '') => times(count, make).join(separator);
const levels = (make) => many(12, (n) => make(n + 1, n));
const sheet = (css) => svg(`<style>${css}</style><g/>`);
const packed = (xml) => `&lt;diagram>${deflateRawSync(xml).toString('base64')}&lt;/diagram>`;
const withPages = (pages) => svg('<g/>', `content="&lt;mxfile>${pages}&lt;/mxfile>"`);
const place = (n) => `x="${(n % 100) * 12}" y="${Math.floor(n / 100) * 12}"`;
const grid = (count, more) =>
  many(count, (n) => `<rect id="output-f${n}" ${place(n)} width="9" height="9" ${more(n)}/>`);
const cells = (count, at) => times(count, (n) => ({ id: `c${n}`, label: `L${n}`, ...at(n) }));

/** Each is refused: a part of the error's message, and how to make the file. */
export const pastLimits = {
  size: ['bytes', () => Buffer.alloc(41_000_000, ' ')],
  'unpacked size': ['once unpacked', () => gzipSync(Buffer.alloc(500_000_000))],
  elements: ['elements and comments', () => svg('<g/>'.repeat(9_000_000))],
  'elements in entities': [
    'elements and comments',
    () => `<!DOCTYPE svg [<!ENTITY e "${'<g/>'.repeat(1000)}">]>${svg('&e;'.repeat(1000))}`,
  ],
  attributes: ['attributes', () => svg(`<g ${many(200_000, (n) => `a${n}=""`, ' ')}/>`)],
  'undeclared prefixes': ['attributes', () => svg(many(100_000, (n) => `<g p${n}:a=""/>`))],
  nesting: ['nesting', () => svg('<g>'.repeat(100_000) + '</g>'.repeat(100_000))],
  'text from entities': [
    'in its entities',
    () =>
      `<!DOCTYPE svg [<!ENTITY e0 "ha">${levels((n, m) => `<!ENTITY e${n} "${`&e${m};`.repeat(10)}">`)}]>${svg('&e12;')}`,
  ],
  'uses of entities': [
    'uses of entities',
    () => `<!DOCTYPE svg [<!ENTITY e "">]>${svg('&e;'.repeat(12_000_000))}`,
  ],
  'different entities': ['different entities', () => svg(many(200_000, (n) => `&e${n};`))],
  'copies by use': [
    'copied by',
    () =>
      svg(
        `<g id="u0"/>${levels((n, m) => `<g id="u${n}">${`<use href="#u${m}"/>`.repeat(10)}</g>`)}`,
      ),
  ],
  'copies by patterns': [
    'copied by',
    () =>
      svg(
        `<pattern id="p0"/>${levels((n, m) => `<pattern id="p${n}">${`<rect fill="url(#p${m})"/>`.repeat(5)}</pattern>`)}`,
      ),
  ],
  'linked files': ['linked', () => sheet(many(1000, (n) => `@import "/none-${n}.css";`))],
  stylesheets: ['stylesheets', () => svg('<style>a{fill:red}</style>'.repeat(100_000))],
  'length of CSS': ['characters of CSS', () => sheet(' '.repeat(21_000_000))],
  'CSS rules': ['words and signs', () => sheet('a{}'.repeat(3_000_000))],
  'a style attribute': [
    'words and signs',
    () => svg(`<g style="${'fill:url(#a);'.repeat(300_000)}"/>`),
  ],
  'nesting of CSS': ['nesting', () => sheet('a{'.repeat(100_000))],
  'nested selectors': ['selectors', () => sheet(`${'g,a{'.repeat(190)}fill:red`)],
};

/** Each is shown without its draw.io model, with a warning of this message. */
export const pastModelLimits = {
  pages: ['pages', () => withPages('&lt;diagram/>'.repeat(5000))],
  'unpacked pages': [
    'once unpacked',
    () => withPages(packed(`<mxGraphModel a="${'a'.repeat(25_000_000)}"/>`).repeat(200)),
  ],
  'elements of a model': [
    'elements and comments',
    () => withPages(packed(`<mxGraphModel>${'<a/>'.repeat(5_000_000)}</mxGraphModel>`)),
  ],
  'cells in one place': [
    'likely places',
    () => drawio([cells(4000, () => ({ x: 0, y: 0, label: '' }))], { cellIds: false }),
  ],
};

/** Each is within the limits, and is made of `count` of something. */
export const growing = {
  fields: (count) => svg(grid(count, () => '')),
  'fields of one name': (count) => svg(many(count, (n) => box('input-a', n))),
  'fields that use copies': (count) =>
    svg(
      `<defs>${many(count, (n) => box(`input-f${n}`))}</defs>` +
        many(count, (n) => `<use href="#input-f${n}" y="${n * 40}"/>`),
    ),
  'copies of a field': (count) =>
    svg(
      `<defs>${box('input-a')}<g id="row">${many(10, (n) => `<use href="#input-a" x="${n * 110}"/>`)}</g></defs>` +
        many(count / 10, (n) => `<use href="#row" y="${n * 40}"/>`),
    ),
  'formulas in a chain': (count) =>
    svg(grid(count, (n) => `data-formula="${n ? `f${n - 1} + 1` : 1}"`)),
  'formulas with unknown names': (count) => svg(grid(count, (n) => `data-formula="g${n}"`)),
  'slow patterns': (count) =>
    svg(
      many(count, (n) =>
        box(`input-f${n}`, n, `data-pattern="(a?){900}b${n}" data-value="${'a'.repeat(500)}"`),
      ),
    ),
  ...Object.fromEntries(
    ['text', 'fill', 'rotate', 'level', 'image'].map((name) => [
      `${name} bindings`,
      (count) => svg(grid(count, () => `data-bind="${name}" data-value="" transform="scale(2)"`)),
    ]),
  ),
  'painted groups': (count) =>
    svg(
      many(
        count,
        (n) => `<g id="output-f${n}" data-bind="fill" data-value="red">${box('', n).repeat(2)}</g>`,
      ),
    ),
  toggles: (count) => svg(many(count, (n) => box(`input-f${n}`, n, 'data-control="toggle"'))),
  choices: (count) =>
    svg(many(count, (n) => `<g id="input-f${n}" data-control="choice">${box(`o${n}`, n)}</g>`)),
  'spaces in options': (count) =>
    svg(box('input-a', 0, `data-options="a${' '.repeat(count * 20)}b"`)),
  scripts: (count) => svg('<script>1</script>'.repeat(count)),
  'images from another origin': (count) =>
    svg(many(count, (n) => `<image href="ftp://127.0.0.1/${n}.png"/>`)),
  'nested patterns': (count) =>
    svg(
      `${'<pattern>'.repeat(count / 30)}${'<g/>'.repeat(count)}${'</pattern>'.repeat(count / 30)}`,
    ),
  'draw.io cells': (count) => drawio([cells(count, (n) => ({ x: n * 7, y: n * 3 }))]),
  'unmarked draw.io cells': (count) =>
    drawio([cells(count, (n) => ({ x: n * 7, y: n * 3 }))], { cellIds: false }),
};
