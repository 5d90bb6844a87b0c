// The gzipped size of what pages fetch through dist/auto, and of the builds that are one file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pages from '../support/auto-pages.js';
import { launch } from '../support/browser/index.js';
import { dragSelectAlone, gzipped } from '../support/size.js';

const rounded = (kilobytes) => Number(kilobytes.toFixed(1));
const sizeOf = (code) => rounded(gzipped(code) / 1000);
const browser = await launch();

async function fetchedBy(use) {
  await use(browser);
  return rounded(pages.fetchedKilobytes(browser));
}

/** What each drawing of a folder fetches with no settings, least first. */
async function fetchedByDrawings(folder) {
  const sizes = [];
  for (const name of readdirSync(folder)) {
    const svgUrl = browser.server.put('/drawing.svg', readFileSync(join(folder, name)));
    await pages.openAuto(browser);
    sizes.push(await fetchedBy(() => pages.showDiagram(browser, { svgUrl })));
  }
  return sizes.sort((a, b) => a - b);
}

console.table({
  'A plain form': await fetchedBy(pages.usePlainForm),
  'A calculator': await fetchedBy(pages.useCalculator),
  'The mapper': await fetchedBy(pages.useMapper),
  'The mapper, typing a formula': await fetchedBy(pages.useMapperFormulas),
  'svgwire-diagram.umd.js': sizeOf(readFileSync('dist/svgwire-diagram.umd.js')),
  'svgwire.umd.js': sizeOf(readFileSync('dist/svgwire.umd.js')),
  'dragSelect alone': sizeOf(await dragSelectAlone()),
});

if (process.env.SVGWIRE_CORPUS) {
  const sizes = await fetchedByDrawings(join(process.env.SVGWIRE_CORPUS, 'svg'));
  const median = sizes[Math.floor(sizes.length / 2)];
  console.log(
    `${sizes.length} real exports: from ${sizes[0]} to ${sizes.at(-1)} kB, median ${median}.`,
  );
}
await browser.close();
