import fc from 'fast-check';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
/** A template whose slots are arbitraries. */
const text = (parts, ...slots) =>
  fc.tuple(...slots).map((values) => String.raw({ raw: parts }, ...values));
const some = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(' '));

const at = between(-35, 35);
const size = between(6, 40);
const point = text`${at},${at}`;
const flag = between(0, 1);

const command = fc.oneof(
  text`${oneOf('L', 'l', 'T', 't')}${point}`,
  text`${oneOf('H', 'h', 'V', 'v')}${at}`,
  text`${oneOf('C', 'c')}${point} ${point} ${point}`,
  text`${oneOf('S', 's', 'Q', 'q', 'L')}${point} ${point}`,
  text`${oneOf('A', 'a')}${between(15, 30)} ${between(15, 30)} ${between(0, 180)} ${flag}${flag}${point}`,
);
const subpath = text`M${point}l${size} ${at}${some(command, 1, 3)}${oneOf('', 'z')}`;

const geometry = fc.oneof(
  text`rect x="${at}" y="${at}" width="${size}" height="${size}" ${oneOf('', 'rx="9"', 'rx="30" ry="4"')}`,
  text`circle cx="${at}" cy="${at}" r="${size}"`,
  text`ellipse cx="${at}" cy="${at}" rx="${size}" ry="${size}"`,
  text`line x1="${at}" y1="${at}" x2="${at}" y2="${at}"`,
  text`${oneOf('polygon', 'polyline')} points="${some(point, 3, 6)}"`,
  { weight: 3, arbitrary: text`path d="${some(subpath, 1, 2)}"` },
);

const stroke = text`stroke="black" stroke-width="${between(2, 9)}"
  stroke-linecap="${oneOf('butt', 'round', 'square')}"
  stroke-linejoin="${oneOf('miter', 'round', 'bevel')}"`;
const fill = text`fill-rule="${oneOf('nonzero', 'evenodd')}"`;
const paint = fc.oneof(fill, text`fill="none" ${stroke}`, text`${fill} ${stroke}`);

const distortion = fc.oneof(
  fc.constant(''),
  text`scale(${oneOf('1.3 0.7', '-1 1', '0.6')})`,
  text`rotate(${between(0, 359)}) ${oneOf('', 'skewX(20)', 'scale(-1.2 0.8)')}`,
);
const transform = text`transform="translate(${between(60, 140)} ${between(60, 140)}) ${distortion}"`;
const fixedStroke = oneOf('', '', '', 'vector-effect="non-scaling-stroke"');
const fit = oneOf('none', 'xMinYMax', 'xMidYMid', 'xMaxYMin slice');

/** Markup that draws one shape, of class `shape`. `ID` stands for an id of its own. */
export const shape = fc.oneof(
  { weight: 3, arbitrary: text`<${geometry} class="shape" ${paint} ${fixedStroke} ${transform}/>` },
  text`<g ${transform} ${paint}><${geometry} class="shape"/></g>`,
  text`<svg x="${size}" width="160" height="130" viewBox="0 9 200 200" overflow="visible">
    <${geometry} class="shape" ${paint} ${transform}/></svg>`,
  text`<defs><g id="ID" transform="rotate(${at})"><${geometry}/></g></defs>
    <use class="shape" href="#ID" x="${at}" y="${at}" ${paint} ${transform}/>`,
  text`<symbol id="ID" viewBox="-9 -9 50 60" preserveAspectRatio="${fit}" overflow="visible">
    <${geometry} ${paint}/></symbol>
    <use class="shape" href="#ID" x="${at}" width="45" height="40" ${transform}/>`,
);

/** Two corners, for a drawing of 400 pixels each way. Most are small, so as to fit in holes. */
export const band = fc
  .tuple(
    between(1, 399),
    between(1, 399),
    oneOf(12, 40, 400),
    between(-100, 100),
    between(-100, 100),
  )
  .map(([x, y, scale, ...spans]) => {
    const [width, height] = spans.map((span) => Math.round((span * scale) / 100) || 5);
    return [x, y, x + width, y + height];
  });
