import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Opens a page from the disk, and waits for its diagram, which is then `d`. */
export async function openFromDisk(browser, html) {
  const folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
  try {
    writeFileSync(join(folder, 'page.html'), html);
    await browser.goto(pathToFileURL(join(folder, 'page.html')).href);
    // tsx wraps named functions in __name, also those that a test sends to the page.
    await browser.run(() => void (window.__name = (named) => named));
    await browser.run(async () => {
      window.d = document.querySelector('svg-wire').diagram;
      await d.ready;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
