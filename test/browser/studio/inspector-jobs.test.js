// The jobs Calculator and Tank, from an empty page. Each click and each typed entry is an action.

import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { corpusFile, itCorpus } from '../../support/corpus.js';
import { colorAt, fill } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';
import { openStudio } from '../../support/studio.js';

/** In the page: the box of the first text that starts so. */
function boxOfText(start) {
  const walker = document.createTreeWalker(d.svg, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    range.selectNodeContents(walker.currentNode);
    const box = range.getBoundingClientRect();
    if (box.width > 0 && walker.currentNode.data.trim().startsWith(start)) return box.toJSON();
  }
  throw new Error(`No text starts with ${start}`);
}

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const overlap = (one, other) =>
  one.x < other.x + other.width &&
  other.x < one.x + one.width &&
  one.y < other.y + other.height &&
  other.y < one.y + one.height;

/** A point of the window, from one of the drawing. */
const pointAt = (browser, ...point) =>
  browser.run(
    (x, y) => {
      const onScreen = new DOMPoint(x, y).matrixTransform(d.svg.getScreenCTM());
      return [onScreen.x, onScreen.y];
    },
    ...point,
  );

/** Multiplies the boxes with the first two captions into the third. They become fields of these names. */
async function makeCalculator(browser, drawing, namesByCaption, linesBelow = 0) {
  const [captions, names] = [Object.keys(namesByCaption), Object.values(namesByCaption)];
  const user = await openStudio(browser);
  async function clickBox(at) {
    await browser.frame();
    const text = await browser.run(boxOfText, captions[at]);
    await user.click(middleOf({ ...text, y: text.y + text.height * linesBelow }));
  }
  await user.drop('calculator.svg', drawing);
  for (const [at, role] of ['input', 'input', 'output'].entries()) {
    await clickBox(at);
    await user.click(`#role-${role}`);
    await user.shows(control(names[at], role));
  }
  await user.shows('#setting-formula:focus');
  await clickBox(0);
  await user.type(' * ');
  await clickBox(1);
  await user.click('#mode-try');
  await browser.frame();
  expect(user.actions).to.be.at.most(12);

  await fill(browser, control(names[0]), '4');
  await fill(browser, control(names[1]), '2.5');
  await user.reads(control(names[2], 'output'), '10');
  for (const caption of captions) {
    const text = await browser.run(boxOfText, caption);
    for (const name of names) {
      const box = await browser.box(`[data-field-name="${name}"]`);
      expect(overlap(box, text), `${name} covers ${caption}`).to.equal(false);
    }
  }
}

/** Makes a gauge of what is at a point, and sets its slider to four fifths. */
async function makeTank(browser, drawing, point, finish) {
  const user = await openStudio(browser);
  await user.drop('tank.svg', drawing);
  await browser.frame();
  await user.click(await pointAt(browser, ...point));
  await user.click('#role-gauge');
  await user.click('#add-slider');
  await browser.frame();
  await finish?.(user);
  await user.click('#mode-try');
  await browser.frame();
  expect(user.actions).to.be.at.most(10);

  await browser.run(() => document.querySelector('.sw-input').focus());
  for (const key of ['End', 'PageDown', 'PageDown']) await browser.press(key);
  await browser.until(() => Object.values(d.outputs()).includes(80));
  return user;
}

/** Whether each of these points of the drawing is blue. */
async function areWet(browser, ...points) {
  const places = [];
  for (const point of points) places.push(await pointAt(browser, ...point));
  const colors = (await colorAt(browser, ...places)).map((color) => color.split(','));
  return colors.map(([red, , blue]) => blue - red > 40);
}

describeInBrowsers('The job Calculator', (browser) => {
  it('is done on boxes whose captions are drawn apart from them', () => {
    const box = (x, caption) =>
      `<rect x="${x}" y="60" width="110" height="70" fill="#eee" stroke="#000"/>
      <text x="${x + 55}" y="92" font-size="12" text-anchor="middle">${caption}</text>`;
    const drawing = svg(box(10, 'Width (m)') + box(145, 'Height') + box(280, 'Wall area'));
    return makeCalculator(
      browser,
      drawing,
      { Width: 'width', Height: 'height', Wall: 'wall_area' },
      2,
    );
  });
});

describeInChromium('The jobs of the inspector', (browser) => {
  const calculators = {
    'drawio-plain-v22.svg': {
      'Object Recognition': 'object_recognition',
      Sensing: 'sensing_component',
      Planning: 'planning_component',
    },
    'drawio-userobject-v26.svg': {
      sensor_trigger: 'sensor_trigger',
      'UVC driver': 'uvc_driver',
      Autoware: 'autoware',
    },
    'drawio-no-content.svg': {
      'Type:lanelet': 'type_lanelet_subtype',
      'Type:regulatory': 'type_regulatory_element',
      Polygon: 'polygon_crosswalk_polygon',
    },
  };
  for (const [file, names] of Object.entries(calculators)) {
    itCorpus(`Calculator, on ${file}`, () =>
      makeCalculator(browser, corpusFile('svg', file), names),
    );
  }

  const WALL = '<rect x="150" y="20" width="100" height="160" fill="none" stroke="#000"/>';

  it('Tank, whose liquid is drawn flipped and a quarter full', async () => {
    const liquid =
      '<rect transform="scale(1,-1)" x="150" y="-180" width="100" height="40" fill="#09f"/>';
    await makeTank(browser, svg(liquid + WALL), [200, 160]);
    expect(await areWet(browser, [200, 48], [200, 56], [200, 175])).to.eql([false, true, true]);
  });

  it('Tank, which is only an outline', async () => {
    await makeTank(browser, svg(WALL), [150, 100]);
    expect(await areWet(browser, [200, 48], [200, 56], [200, 175])).to.eql([false, true, true]);
  });

  it('Tank, whose liquid is hidden behind its wall', async () => {
    const liquid = '<rect x="150" y="140" width="100" height="40" fill="#09f"/>';
    await makeTank(browser, svg(liquid + WALL.replace('none', '#ccc')), [200, 100]);
    expect(await areWet(browser, [200, 48], [200, 56], [200, 175])).to.eql([false, true, true]);
  });

  itCorpus('Tank, on a ThingsBoard symbol, with its reading', async () => {
    const drawing = corpusFile('svg-driven', 'thingsboard-horizontal-tank.svg');
    const user = await makeTank(browser, drawing, [802, 480], async ({ click, type }) => {
      await click(middleOf(await browser.run(boxOfText, '1660')));
      await click('#role-output');
      await type('fluid * 20');
    });
    await user.reads('#drawing [aria-live]', '1,600\u00a0gal');
    // Its scale has 80 at a height of 131.
    expect(await areWet(browser, [802, 122], [802, 140])).to.eql([false, true]);
  });

  itCorpus('makes one input of the outlined text 500K, which is drawn twice', async () => {
    const user = await openStudio(browser);
    await user.drop('circuit.svg', corpusFile('svg', 'matplotlib-circuit-fonts.svg'));
    await browser.frame();
    const { x, y, width, height } = await browser.box('#text_1 > :last-child');
    await user.drag([x - 4, y - 3], [x + width + 4, y + height + 3]);
    await user.click('#role-input');
    await user.shows('#setting-name');
    expect(await browser.run(() => d.fields.length)).to.equal(1);
  });
});
