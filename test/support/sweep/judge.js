// What each binding should do to a picture. Nothing here asks the library where a shape is: that is
// told by the browser's boxes, and by pictures in which plain CSS has marked the shape or hidden it.

/** Few drawings have this colour. */
const PAINT = 'rgb(255, 0, 200)';
/** So few pixels are the noise of smoothing, and so many make a thing that can be seen. */
const [NOISE, PLENTY] = [6, 25];

const gap = (one, other) => Math.max(...one.map((value, at) => Math.abs(value - other[at])));

function differing(one, other, least = 24) {
  const points = [];
  for (let y = 0; y < one.height; y++) {
    const [row, otherRow] = [one, other].map(({ data, offset, width }) =>
      data.subarray(offset(0, y), offset(width, y)),
    );
    if (row.equals(otherRow)) continue;
    const differs = (at) => Math.abs(row[at] - otherRow[at]) > least;
    for (let x = 0; x < one.width; x++) {
      if (differs(4 * x) || differs(4 * x + 1) || differs(4 * x + 2)) points.push([x, y]);
    }
  }
  return points;
}

/**
 * A browser may smooth edges otherwise from one view to the next. Each pixel that is as in the same
 * view at rest is made the first view's.
 */
export function evenOut(pictures, atRest) {
  for (const [name, picture] of Object.entries(pictures)) {
    for (const [x, y] of differing(atRest.drawn, atRest[name], 0)) {
      if (gap(picture.at(x, y), atRest[name].at(x, y)) > 4) continue;
      picture.data.set(atRest.drawn.at(x, y), picture.offset(x, y));
    }
  }
}

function around(boxes) {
  const whole = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    for (const side of ['left', 'top']) whole[side] = Math.min(whole[side], box[side]);
    for (const side of ['right', 'bottom']) whole[side] = Math.max(whole[side], box[side]);
  }
  return whole;
}

const boxOfPoint = ([x, y]) => ({ left: x, top: y, right: x + 1, bottom: y + 1 });
const middleOf = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
const isIn = (box, [x, y], slack) =>
  x >= box.left - slack &&
  x <= box.right + slack &&
  y >= box.top - slack &&
  y <= box.bottom + slack;

/** What is known of a shape, from the pictures that no binding has touched. */
export function survey({ drawn, marked, hidden, color }, parts) {
  const exposed = differing(drawn, marked, 8);
  const inked = around(exposed.map(boxOfPoint));
  const texts = parts.filter(({ isText }) => isText);
  const figures = parts.filter(({ isText, isPainted }) => !isText && isPainted);
  const seen = differing(drawn, hidden, 64);
  const isInText = (point) => texts.some((text) => isIn(text, point, 2));
  // Only the binding `color` can tell which outlines are letters.
  const isLetter = ([x, y]) => gap(drawn.at(x, y), color.at(x, y)) > 12;
  const figure = seen.filter((point) => !isInText(point) && !isLetter(point));
  const solid = exposed.filter(([x, y]) => gap(marked.at(x, y), MARK) < 90);
  return {
    isShown: solid.length >= PLENTY,
    solid,
    seen,
    seenFigure: figures.length > 0 ? figure : seen,
    reach: around([inked, ...parts]),
    /** A clip makes the shape smaller than its figures, and what lies over it smaller still. */
    middles: [inked, around(figures.length > 0 ? figures : parts)].map(middleOf),
    slack: 3 + parts.reduce((most, { thickness }) => Math.max(most, thickness), 0),
    /** How thick a stroke would be, also on what has none. */
    pen: parts.reduce((most, { pen }) => Math.max(most, pen), 0),
    texts,
    drawn,
    hidden,
  };
}

/** The place in a shape that is furthest inside what shows of it. */
export function placeToClick({ solid }) {
  const known = new Set(solid.map(String));
  const depthOf = ([x, y]) => {
    const ring = (r) => [-r, 0, r].flatMap((dx) => [-r, 0, r].map((dy) => `${x + dx},${y + dy}`));
    return [1, 2, 4].flatMap(ring).filter((key) => known.has(key)).length;
  };
  const step = Math.ceil(solid.length / 300);
  const tried = solid.filter((_, index) => index % step === 0);
  return tried.map((point) => [depthOf(point), point]).sort((a, b) => b[0] - a[0])[0][1];
}

const staysIn = ({ reach, slack }, changed) =>
  changed.filter((point) => !isIn(reach, point, slack)).length > NOISE && 'changes something else';

const shows = ({ seen }, changed) => seen.length >= PLENTY && !changed[0] && 'changes nothing';

function paints(shape, changed, picture) {
  const tint = ([red, green, blue]) => red + blue - 2 * green;
  const isPainted = ([x, y]) => tint(picture.at(x, y)) > tint(shape.drawn.at(x, y)) + 20;
  return staysIn(shape, changed) || (!changed.some(isPainted) && 'shows no colour');
}

const strokes = (shape, ...rest) => paints({ ...shape, slack: 3 + 2 * shape.pen }, ...rest);

/** How far a point is beyond the shape's middle, to the right or upwards, at the least and most. */
function beyond({ middles }, [x, y], way) {
  const distances = middles.map((middle) => (way === 'right' ? x - middle[0] : middle[1] - y));
  return [Math.min(...distances), Math.max(...distances)];
}

const empties = (way) => (shape, changed, picture) => {
  const far = shape.seenFigure.filter((point) => beyond(shape, point, way)[0] > shape.slack);
  const gone = far.filter(([x, y]) => gap(picture.at(x, y), shape.hidden.at(x, y)) <= 24);
  const stays = far.length >= PLENTY && gone.length < far.length / 2;
  return staysIn(shape, changed) || (stays && `leaves the ${way} half`);
};

function fillsFromBottom(shape, changed, picture) {
  const low = changed.filter((point) => beyond(shape, point, 'top')[1] < -shape.slack);
  return empties('top')(shape, changed, picture) || (low.length > PLENTY && 'cuts the bottom half');
}

function turns(shape, changed) {
  const { reach, slack } = shape;
  const [width, height] = [reach.right - reach.left, reach.bottom - reach.top];
  const [cx, cy] = middleOf(reach);
  const radius = Math.hypot(width, height) * 0.6 + slack;
  const far = changed.filter(([x, y]) => Math.hypot(x - cx, y - cy) > radius);
  const mayBeRound = Math.abs(width - height) < 3;
  return (far.length > NOISE && 'flies off') || (!mayBeRound && shows(shape, changed));
}

/** A shape with no label gets a box, which on a line stands above it. */
function rewords(shape, changed) {
  // New words may be longer than the old.
  const slack = shape.slack + Math.max(30, ...shape.texts.map(({ top, bottom }) => bottom - top));
  return staysIn({ ...shape, slack }, changed) || (!changed[0] && 'changes nothing');
}

const hides = (shape, changed, picture) =>
  differing(picture, shape.hidden).length > PLENTY && 'differs from the shape hidden';

const fades = (shape, changed) => staysIn(shape, changed) || shows(shape, changed);

/** What the filter of the view `marked` makes of every colour. */
const MARK = [0, 255, 0];
export const MARKING = `<svg width="0" height="0" style="position:absolute">
  <filter id="mark" filterUnits="userSpaceOnUse" x="-1e5" y="-1e5" width="2e5" height="2e5">
  <feColorMatrix values="0 0 0 0 0  0 0 0 0 1  0 0 0 0 0  0 0 0 1 0"/></filter></svg>`;

export const views = [
  { name: 'drawn' },
  { name: 'marked', css: 'filter: url(#mark) !important' },
  { name: 'hidden', css: 'display: none !important' },
  ...[
    ['visible', false, hides],
    ['fill', PAINT, paints],
    ['stroke', PAINT, strokes],
    ['color', PAINT, paints],
    ['opacity', 30, fades],
    ['level', 50, fillsFromBottom],
    ['width', 50, empties('right')],
    ['height', 50, empties('top')],
    ['rotate', 40, turns],
    ['text', '47', rewords],
  ].map(([bind, value, check]) => ({
    name: bind,
    bind,
    value,
    /** Gives what is wrong with the picture, if anything. */
    judge: (shape, picture) => check(shape, differing(shape.drawn, picture, 12), picture),
  })),
];
