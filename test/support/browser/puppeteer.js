import puppeteer from 'puppeteer-core';
import { findProgram } from './find-program.js';
import { npmChromium } from './npm-chromium.js';

async function findChromium() {
  const installed =
    process.env.CHROME_BIN ||
    findProgram(
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    );
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux') throw new Error('Install Chrome, or set CHROME_BIN.');
  return npmChromium();
}

export async function launchChromium(viewport, flags = []) {
  const args = [
    ...flags,
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-gpu',
    '--no-pings',
    // With this cache, the page that follows one touched by two fingers gets no touches.
    '--disable-features=BackForwardCache',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return drive({ ...(await findChromium()), args, defaultViewport: viewport });
}

export async function launchFirefox(viewport) {
  const executablePath = process.env.FIREFOX_BIN || findProgram('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_BIN.');
  const extraPrefsFirefox = {
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'app.update.enabled': false,
  };
  const driver = await drive({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    defaultViewport: viewport,
  });
  return {
    ...driver,
    async goto(url) {
      await regainFocus(driver.page);
      await driver.goto(url);
    },
  };
}

/** Once Tab has left a page for Firefox's toolbar, only a change of tab brings the focus back. */
async function regainFocus(page) {
  if (await page.evaluate(() => document.hasFocus())) return;
  const other = await page.browser().newPage();
  await other.bringToFront();
  await other.close();
  await page.bringToFront();
}

async function drive(options) {
  const browser = await puppeteer.launch({ timeout: 120000, ...options });
  const page = await browser.newPage();
  return {
    page,
    goto: (url) => page.goto(url),
    run: (script, ...args) => page.evaluate(script, ...args),
    move: (x, y) => page.mouse.move(x, y),
    down: (button = 'left') => page.mouse.down({ button }),
    up: (button = 'left') => page.mouse.up({ button }),
    wheel: (_x, _y, deltaY) => page.mouse.wheel({ deltaY }),
    /** Puts a finger down, and gives its `move(x, y)` and `end()`. */
    touch: (x, y) => page.touchscreen.touchStart(x, y),
    keyDown: (key) => page.keyboard.down(key === 'Space' ? ' ' : key),
    keyUp: (key) => page.keyboard.up(key === 'Space' ? ' ' : key),
    type: (text) => page.keyboard.type(text),
    upload: async (selector, ...paths) => (await page.$(selector)).uploadFile(...paths),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
