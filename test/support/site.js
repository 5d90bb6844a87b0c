// The site as `npm run build:demo` left it. Tests serve it from a sub-folder, as any host may.
import { readdirSync, readFileSync } from 'node:fs';

export const SITE = 'dist/demo';

/** The path of each page, but for the package's copy of the studio and the manual's live frames. */
export const sitePages = () =>
  readdirSync(SITE, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.html') && !/^(studio|docs\/examples)\//.test(path));

export const examples = JSON.parse(readFileSync('demo/examples/examples.json', 'utf8'));

export const visit = (browser, path) => browser.goto(`${browser.server.origin}/${SITE}/${path}`);

export const untilMounted = (browser) =>
  browser.until(() =>
    Boolean(document.querySelector('.sw-stage') && !document.querySelector('.sw-loading')),
  );

/** Waits until an element reads `text`, with plain spaces for those that do not break. */
export const untilText = (browser, selector, text) =>
  browser.until(
    (query, wanted) =>
      document.querySelector(query)?.textContent.replaceAll('\u00a0', ' ') === wanted,
    selector,
    text,
  );

export const scrollTo = (browser, selector) =>
  browser.run(
    (query) => document.querySelector(query).scrollIntoView({ block: 'center' }),
    selector,
  );

/** Keeps Chromium from loading frames that a test does not look at. Gives what undoes that. */
export async function leaveOut(browser, pattern) {
  const session = await browser.page.createCDPSession();
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: [pattern] });
  return () => session.detach();
}
