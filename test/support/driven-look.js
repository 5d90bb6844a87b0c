// Holds a driven drawing against one that was drawn that way by hand.
import { expect } from 'chai';
import { svg } from './drawings.js';
import { difference, picture } from './pictures.js';

const SIZE = 200;
/** How many pixels may differ. */
const SLACK = 20;
const PANELS = ['wanted', 'drawn', 'page', 'toSVG', 'toPNG', 'wantedOnCanvas'];

/** A drawing in which a unit is a pixel. A whole file stays as it is. */
export const square = (inside) =>
  inside.startsWith('<svg xmlns')
    ? inside
    : svg(inside, `width="${SIZE}" height="${SIZE}" viewBox="0 0 ${SIZE} ${SIZE}"`);

/** Runs in the page. */
async function showPanels({ wanted, drawn, fields, values }, size) {
  window.d?.remove();
  document.body.replaceChildren();
  const panel = (tag, place) => {
    const element = document.body.appendChild(document.createElement(tag));
    element.style.cssText = `position:absolute;top:0;left:${place * size}px;width:${size}px`;
    return element;
  };
  const image = (content, place) => {
    const type = content.type ?? 'image/svg+xml';
    const src = URL.createObjectURL(new Blob([content], { type }));
    return Object.assign(panel('img', place), { src }).decode();
  };
  window.d = SvgWire.diagram(panel('div', 2), { svgContent: drawn, fields, patterns: [] });
  window.heard = [];
  d.on('warning error', ({ message }) => window.heard.push(message));
  await d.ready;
  d.set(values);
  const pictures = [wanted, drawn, null, await d.toSVG(), await d.toPNG({ width: size })];
  await Promise.all(pictures.map((content, place) => content && image(content, place)));
  // Some engines smooth edges otherwise on a canvas.
  const canvas = Object.assign(panel('canvas', pictures.length), { width: size, height: size });
  canvas.getContext('2d').drawImage(document.querySelector('img'), 0, 0, size, size);
  return window.heard;
}

/** Runs in the page. Gives the drawing's markup with no binding, as mounted and as taken back. */
async function withoutBindings({ drawn, fields }) {
  const markupOf = ({ svg: root }) => {
    const copy = root.cloneNode(true);
    copy.querySelector('.sw-layer').remove();
    return copy.innerHTML.replace(/\bsw[a-z\d]+/g, 'sw');
  };
  for (const name of Object.keys(fields)) d.fields.findWhere({ name }).set('bind', []);
  const restored = markupOf(d);
  d.remove();
  const unbound = Object.entries(fields).map(([name, { shape }]) => [name, { shape }]);
  const options = { svgContent: drawn, fields: Object.fromEntries(unbound), patterns: [] };
  window.d = SvgWire.diagram(document.body.appendChild(document.createElement('div')), options);
  await d.ready;
  return [restored, markupOf(d)];
}

/**
 * Drives the shape `a` of `drawn` by each of some settings, which hold its `value` too. It must look
 * like `wanted` in the page and in both kinds of picture, and be as drawn once it is unbound.
 */
export async function expectLook(browser, { drawn, settings, wanted }) {
  const entries = [settings].flat().map(({ value, ...rest }, index) => {
    return [`field${index}`, { type: 'output', shape: 'a', ...rest }, value];
  });
  const trial = {
    wanted: square(wanted),
    drawn: square(drawn),
    fields: Object.fromEntries(entries),
    values: Object.fromEntries(entries.map(([name, , value]) => [name, value])),
  };
  expect(await browser.run(showPanels, trial, SIZE), 'warnings').to.deep.equal([]);
  await browser.frame();
  const whole = picture(await browser.screenshot());
  const panel = (name) => whole.part({ x: PANELS.indexOf(name) * SIZE, width: SIZE, height: SIZE });
  const gap = (one, other) => difference(panel(one), panel(other)) * SIZE ** 2;
  expect(gap('wanted', 'drawn'), 'the change that is asked for').to.be.above(SLACK);
  expect(gap('wanted', 'page'), 'the page').to.be.at.most(SLACK);
  expect(gap('wanted', 'toSVG'), 'toSVG').to.be.at.most(SLACK);
  expect(gap('wantedOnCanvas', 'toPNG'), 'toPNG').to.be.at.most(SLACK);
  const [restored, unbound] = await browser.run(withoutBindings, trial);
  expect(restored, 'once unbound').to.equal(unbound);
}
