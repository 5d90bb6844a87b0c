import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeInChromium } from '../../support/browser/index.js';
import { boxes } from '../../support/drawings.js';
import { startStudio } from '../../support/studio-command.js';

describeInChromium('The file that svgwire studio is given', (browser) => {
  let folder, studio;
  const save = (name, content) => {
    writeFileSync(join(folder, 'export.tmp'), content);
    renameSync(join(folder, 'export.tmp'), join(folder, name));
    return join(folder, name);
  };
  const says = (selector, text) =>
    browser.until(
      (where, words) => Boolean(document.querySelector(where)?.textContent.includes(words)),
      selector,
      text,
    );

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
    studio = await startStudio('dist/cli.mjs', [save('plan.svg', boxes('hall'))]);
  });
  after(async () => {
    await browser.goto('about:blank');
    await studio?.stop();
    rmSync(folder, { recursive: true });
  });

  it('is shown anew after each export, with the work kept, also past a broken one', async () => {
    await browser.goto(studio.address);
    await browser.until(() => document.querySelector('.is-ready') !== null);
    await browser.upload('#file', save('rooms.csv', 'room,temp\nhall,20\nattic,30\n'));
    await says('.table-summary', '1 of 2 rows');
    save('plan.svg', 'not a drawing');
    await says('#problem', 'plan.svg');
    save('plan.svg', boxes('hall', 'attic'));
    await says('.table-summary', '2 of 2 rows');
    await browser.until(() => document.querySelector('#problem').textContent === '');
  });
});
