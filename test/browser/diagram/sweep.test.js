// Drives a seeded sample of other people's shapes by every static binding, and judges by pixels.
//
// It needs SVGWIRE_LONG and SVGWIRE_CORPUS.
// FUZZ_SEED takes another sample, and FUZZ_RUNS another number of shapes from each drawing.
// SWEEP_FOLDERS lists other folders of drawings, and SWEEP_FILES is a pattern for their names.
// SWEEP_PICTURES names a folder for a screenshot of each shape that fails.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { describeInChromium } from '../../support/browser/index.js';
import { corpusPath, itLongCorpus } from '../../support/corpus.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { picture } from '../../support/pictures.js';
import { evenOut, MARKING, placeToClick, survey, views } from '../../support/sweep/judge.js';
import { install } from '../../support/sweep/page.js';

const { SWEEP_FOLDERS, SWEEP_FILES, SWEEP_PICTURES } = process.env;
const { seed, numRuns: perDrawing } = fuzzOptions(6);
const [cell, columns] = [{ width: 320, height: 224 }, 4];

function drawingsToSweep() {
  const folders = SWEEP_FOLDERS?.split(',') ?? [corpusPath('svg'), corpusPath('svg-driven')];
  return folders
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith('.svg') && new RegExp(SWEEP_FILES).test(path));
}

/** Two named shapes to each other one, with spares for those that cannot be seen. */
function sample([named, all]) {
  const some = (list) => fc.noBias(fc.constantFrom(...list));
  const shapes = fc.tuple(...[named, named, all].map((list) => some(list[0] ? list : all)));
  return [...new Set(fc.sample(shapes, { seed, numRuns: perDrawing }).flat())];
}

async function shoot(browser) {
  await browser.frame();
  return Buffer.from(await browser.page.screenshot({ optimizeForSpeed: true }));
}

function viewsIn(screenshot) {
  const whole = picture(screenshot);
  return Object.fromEntries(
    views.map(({ name }, place) => {
      const [x, y] = [(place % columns) * cell.width, Math.floor(place / columns) * cell.height];
      return [name, whole.part({ x, y, ...cell })];
    }),
  );
}

function verdictOn(pictures, { parts, warnings }) {
  const shape = survey(pictures, parts);
  const [faults, warned] = [[], []];
  views.forEach(({ name, bind, judge }, place) => {
    const fault = judge?.(shape, pictures[name]);
    // That there is no label to colour is the right answer for a shape that has none.
    const isMoot = bind === 'color' && shape.texts.length === 0 && warnings[place];
    if (!fault || isMoot) return;
    if (warnings[place]) warned.push(warnings[place]);
    else faults.push(`${bind} ${fault}`);
  });
  return { shape, faults, warned };
}

async function trial(browser, name, index) {
  const shown = await browser.run((...args) => window.sweep.show(...args), name, index);
  if (!shown) return undefined;
  const screenshot = await shoot(browser);
  const pictures = viewsIn(screenshot);
  let verdict = verdictOn(pictures, shown);
  const place = verdict.shape.isShown && placeToClick(verdict.shape);
  if (place) await browser.page.mouse.click(place[0] + 0.5, place[1] + 0.5);
  const { traces, clicks } = await browser.run(() => window.sweep.restore());
  if (!place) return undefined;
  if (verdict.faults.length > 0) {
    evenOut(pictures, viewsIn(await shoot(browser)));
    verdict = verdictOn(pictures, shown);
  }
  const { faults, warned } = verdict;
  faults.push(...traces.map((bind) => `${bind} leaves a trace`));
  if (clicks !== 1) faults.push(`a click at ${place} is heard ${clicks} times`);
  return { faults, warned, screenshot };
}

async function sweepDrawing(browser, path) {
  const url = browser.server.put(`/sweep/${basename(path)}`, readFileSync(path));
  const names = sample(await browser.run((address) => window.sweep.list(address), url));
  await browser.run((...args) => window.sweep.open(...args), url, names);
  const results = [];
  for (const [index, name] of names.entries()) {
    const { screenshot, ...result } = (await trial(browser, name, index)) ?? {};
    if (!screenshot) continue;
    results.push(result);
    const misses = [...result.warned, ...result.faults];
    if (misses.length > 0) console.log(`${basename(path)} ${name}: ${misses.join('; ')}`);
    if (SWEEP_PICTURES && result.faults.length > 0) {
      mkdirSync(SWEEP_PICTURES, { recursive: true });
      const file = `${basename(path, '.svg')}-${name.replace(/\W/g, '_')}.png`;
      writeFileSync(join(SWEEP_PICTURES, file), screenshot);
    }
    if (results.length === perDrawing) break;
  }
  await browser.run(() => window.sweep.close());
  return results;
}

describeInChromium('A sample of real shapes', (browser) => {
  itLongCorpus(
    'shows each binding where it should and nowhere else, 98 times in 100',
    async function () {
      this.timeout(0);
      await browser.open(MARKING);
      await browser.run(install, { views: JSON.parse(JSON.stringify(views)), cell, columns });
      const results = [];
      for (const path of drawingsToSweep()) results.push(...(await sweepDrawing(browser, path)));

      const checks = results.length * (views.filter(({ bind }) => bind).length + 1);
      const missed = results.flatMap(({ faults, warned }) => [...faults, ...warned]).length;
      console.log(
        `\nSeed ${seed}: ${results.length} shapes, ${checks - missed} of ${checks} hold.`,
      );
      const silent = results.flatMap(({ faults }) => faults).length;
      console.log(`Of the rest, ${missed - silent} warn and ${silent} do not.`);
      expect(missed / checks).to.be.at.most(0.02);
      if (!SWEEP_FOLDERS && !SWEEP_FILES) expect(results.length).to.be.at.least(300);
    },
  );
});
