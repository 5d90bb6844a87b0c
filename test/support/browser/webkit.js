import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../server.js';
import { findProgram } from './find-program.js';

// WebDriver spells special keys as private-use characters.
const keys = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F10: '\uE03A',
};
const buttons = { left: 0, middle: 1, right: 2 };

const untilLoaded = () =>
  document.readyState === 'complete' ||
  new Promise((done) => addEventListener('load', () => done(true)));

function miniBrowser() {
  return readdirSync('/usr/lib')
    .flatMap((arch) =>
      ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map(
        (folder) => `/usr/lib/${arch}/${folder}/MiniBrowser`,
      ),
    )
    .find((path) => existsSync(path));
}

async function startDriver() {
  if (!findProgram('WebKitWebDriver')) throw new Error('Install webkit2gtk-driver and xvfb.');
  const free = await startServer();
  free.close();
  const { port } = new URL(free.origin);
  const command = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const child = spawn('xvfb-run', ['-a', '-s', '-screen 0 1600x1200x24', ...command], {
    // With software GL, the edges of shapes are smoothed differently from layer to layer.
    env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => {
    process.off('exit', stop);
    process.kill(-child.pid);
  };
  process.on('exit', stop);

  const call = async (method, path, body) => {
    const response = await fetch(free.origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 300; tries++) {
    if (await call('GET', '/status').catch(() => sleep(100))) break;
  }
  return { call, stop };
}

/** WebKitGTK, driven through the W3C WebDriver protocol. */
export async function launchWebKit({ width, height }) {
  const { call, stop } = await startDriver();
  const options = { binary: miniBrowser(), args: ['--automation'] };
  const { sessionId } = await call('POST', '/session', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': options, timeouts: { script: 120000 } },
    },
  });
  const session = `/session/${sessionId}`;
  const post = (path, body) => call('POST', session + path, body);
  const act = (type, ...actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: keys[name] ?? name });

  async function run(source, ...args) {
    const script = `const done = arguments[1];
      (async () => (${source})(...JSON.parse(arguments[0])))().then(
        (value) => done(JSON.stringify({ value })),
        (error) => done(JSON.stringify({ error: error + '\\n' + error.stack })));`;
    const answer = await post('/execute/async', { script, args: [JSON.stringify(args)] });
    const { value, error } = JSON.parse(answer);
    if (error) throw new Error(error);
    return value;
  }

  const toolbar = await run(() => outerHeight - innerHeight);
  await post('/window/rect', { x: 0, y: 0, width, height: height + toolbar });

  let scrolled = 0;

  return {
    run,
    // This driver sometimes answers before the page's module scripts have run.
    async goto(url) {
      await post('/url', { url });
      await run(untilLoaded);
    },
    move: (x, y) => act('pointer', { type: 'pointerMove', x, y }),
    down: (button = 'left') => act('pointer', { type: 'pointerDown', button: buttons[button] }),
    up: (button = 'left') => act('pointer', { type: 'pointerUp', button: buttons[button] }),
    // This driver never lets go of the right button, so the event is made in the page.
    rightClick: (...point) =>
      run(
        (clientX, clientY) => {
          const event = { clientX, clientY, button: 2, bubbles: true, cancelable: true };
          document
            .elementFromPoint(clientX, clientY)
            .dispatchEvent(new MouseEvent('contextmenu', event));
        },
        ...point,
      ),
    // This driver scrolls by the difference from the last delta, and sends no modifier keys with it.
    wheel: (x, y, deltaY) =>
      act('wheel', { type: 'scroll', x, y, deltaX: 0, deltaY: (scrolled += deltaY) }),
    keyDown: (name) => act('key', key('keyDown', name)),
    keyUp: (name) => act('key', key('keyUp', name)),
    type: (text) => act('key', ...[...text].flatMap((c) => [key('keyDown', c), key('keyUp', c)])),
    async upload(value, ...paths) {
      const [id] = Object.values(await post('/element', { using: 'css selector', value }));
      await post(`/element/${id}/value`, { text: paths.join('\n') });
    },
    screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
    close: () => call('DELETE', session).finally(stop),
  };
}
