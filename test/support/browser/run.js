// Runs the browser tests once for each engine in SVGWIRE_BROWSERS, side by side: a test spends
// most of its time waiting for its browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const engines = (process.env.SVGWIRE_BROWSERS || 'chromium').split(',');
const mocha = [
  'node_modules/mocha/bin/mocha.js',
  'test/browser/**/*.test.js',
  ...process.argv.slice(2),
];

await Promise.all(
  engines.map(async (engine) => {
    const child = spawn(process.execPath, mocha, {
      env: { ...process.env, SVGWIRE_BROWSERS: engine },
      stdio: engines.length > 1 ? ['ignore', 'pipe', 'inherit'] : 'inherit',
    });
    let report = '';
    child.stdout?.on('data', (text) => (report += text));
    const [status] = await once(child, 'close');
    if (report) console.log(`${engine}:${report}`);
    if (status !== 0) process.exitCode = 1;
  }),
);
