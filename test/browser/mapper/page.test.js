import { describeInChromium } from '../../support/browser/index.js';
import { driveEditor, row } from './editor.js';

/** Runs in the page. */
const isStored = (key, text) =>
  new Promise((done) => {
    const opening = indexedDB.open('svgwire-mapper');
    opening.onsuccess = () => {
      const reading = opening.result.transaction('work').objectStore('work').get(key);
      reading.onsuccess = () => done(JSON.stringify(reading.result ?? '').includes(text));
      opening.result.close();
    };
  });

describeInChromium('the mapper’s page', (browser) => {
  const page = driveEditor(browser);
  const open = () => browser.goto(`${browser.server.origin}/dist/demo/mapper.html`);

  after(async () => {
    await browser.open();
    await browser.run(
      () =>
        new Promise((done) => {
          const opening = indexedDB.open('svgwire-mapper');
          opening.onsuccess = () => {
            const transaction = opening.result.transaction('work', 'readwrite');
            transaction.objectStore('work').clear();
            transaction.oncomplete = () => done(true);
          };
        }),
    );
  });

  it('keeps the mapping and its sample across a reload', async () => {
    await open();
    await page.shows('.sw-preview', 'Utrecht');
    await browser.click(row('target', 'City'));
    await browser.until(() => document.querySelector('.sw-formula input').value !== '');
    await browser.click('.sw-formula input');
    await browser.press('Control', 'a');
    await browser.type('UPPER(city)');
    await browser.press('Enter');
    await page.shows('.sw-preview', 'UTRECHT');
    await browser.run(() => {
      const sample = document.querySelector('.sw-sheet textarea');
      sample.value = sample.value.replace('Utrecht', 'Gouda');
      sample.dispatchEvent(new Event('input'));
    });
    await browser.until(isStored, 'preview', 'Gouda');
    await open();
    await page.shows('.sw-preview', '<City>GOUDA</City>');
  });
});
