import { expect } from 'chai';
import fc from 'fast-check';
import { describeInBrowsers } from '../../support/browser/index.js';
import { band, shape } from './random-drawings.js';

const seed = Number(process.env.SVGWIRE_SEED ?? 6);
const ROOT = `xmlns="http://www.w3.org/2000/svg" width="400" height="400" viewBox="-50 -50 300 300"`;

/**
 * Runs in the page. The browser paints each shape alone, and its pixels say what a band must select.
 * A band whose edge is within 1.5 pixels of changing the answer may go either way.
 */
async function compareWithPixels(root, markups, bands) {
  const [SIDE, MARGIN, SLACK] = [800, 200, 1.5];
  const svg = document.querySelector('svg');
  const shapes = [...svg.querySelectorAll('.shape')];

  async function paintedRuns(markup) {
    const image = new Image();
    const inner = `<svg ${root} x="${MARGIN}" y="${MARGIN}" overflow="visible">${markup}</svg>`;
    const file = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">${inner}</svg>`;
    image.src = `data:image/svg+xml,${encodeURIComponent(file)}`;
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, SIDE, SIDE).data.buffer);
    // Each run of painted pixels in a row, as its y and the x of its two ends.
    const runs = [];
    for (let at = 0; at < pixels.length; at++) {
      if (!pixels[at]) continue;
      const x = (at % SIDE) + 0.5 - MARGIN;
      if (!pixels[at - 1]) runs.push({ y: Math.floor(at / SIDE) + 0.5 - MARGIN, from: x });
      runs.at(-1).to = x;
    }
    return runs;
  }

  let found;
  SvgWire.dragSelect({
    svg,
    selector({ getEnclosures, getIntersections }) {
      found = { enclosure: getEnclosures(), intersection: getIntersections() };
      return [];
    },
  });
  const answers = bands.map(([x1, y1, x2, y2]) => {
    const send = (type, clientX, clientY) =>
      svg.dispatchEvent(new PointerEvent(type, { clientX, clientY }));
    send('pointerdown', x1, y1);
    send('pointerup', x2, y2);
    return found;
  });

  const tally = { wrong: [], enclosure: 0, intersection: 0, missesWithinBox: 0 };
  for (const [index, markup] of markups.entries()) {
    const runs = await paintedRuns(markup);
    const box = shapes[index].getBoundingClientRect();
    bands.forEach(([x1, y1, x2, y2], turn) => {
      const [cx, cy, rx, ry] = [x1 + x2, y1 + y2, x1 - x2, y1 - y2].map((twice) => twice / 2);
      // How far outside the band the nearest and the furthest painted pixels are.
      let [nearest, furthest] = [Infinity, -Infinity];
      for (const { y, from, to } of runs) {
        const down = Math.abs(y - cy) - Math.abs(ry);
        const closest = Math.max(from - cx, cx - to, 0);
        nearest = Math.min(nearest, Math.max(down, closest - Math.abs(rx)));
        furthest = Math.max(furthest, down, Math.max(cx - from, to - cx) - Math.abs(rx));
      }
      const distances = { intersection: nearest, enclosure: runs.length ? furthest : Infinity };
      for (const [rule, distance] of Object.entries(distances)) {
        if (Math.abs(distance) <= SLACK) continue;
        const selected = answers[turn][rule].includes(shapes[index]);
        if (selected !== distance < 0)
          tally.wrong.push(`${rule} by ${bands[turn]}, ${distance} px: ${markup}`);
        if (selected) tally[rule]++;
      }
      const isInBox = cx > box.left && cx < box.right && cy > box.top && cy < box.bottom;
      if (isInBox && nearest > SLACK) tally.missesWithinBox++;
    });
  }
  return tally;
}

describeInBrowsers('dragSelect against the pixels that are painted', (browser) => {
  it('agrees on 150 random shapes, each under 300 random bands', async () => {
    const markups = fc
      .sample(shape, { seed, numRuns: 150 })
      .map((markup, index) => markup.replaceAll('ID', `part-${index}`).replace(/\s+/g, ' '));
    await browser.open(`<svg ${ROOT}>${markups.join('')}</svg>`);
    const bands = fc.sample(band, { seed, numRuns: 300 });
    const { wrong, ...cases } = await browser.run(compareWithPixels, ROOT, markups, bands);
    expect(wrong.slice(0, 12), `${wrong.length} wrong answers`).to.deep.equal([]);
    for (const [kind, count] of Object.entries(cases)) expect(count, kind).to.be.above(100);
  });
});
