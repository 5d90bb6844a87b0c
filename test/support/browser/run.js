// Runs the browser tests once for each engine in SVGWIRE_BROWSERS, as many at a time as there are
// cores. More than that only makes each wait longer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

const engines = (process.env.SVGWIRE_BROWSERS || 'chromium').split(',');
const mocha = [
  'node_modules/mocha/bin/mocha.js',
  'test/browser/**/*.test.js',
  ...process.argv.slice(2),
];

async function runIn(engine) {
  const child = spawn(process.execPath, mocha, {
    env: { ...process.env, SVGWIRE_BROWSERS: engine },
    stdio: engines.length > 1 ? ['ignore', 'pipe', 'inherit'] : 'inherit',
  });
  let report = '';
  child.stdout?.on('data', (text) => (report += text));
  const [status] = await once(child, 'close');
  if (report) console.log(`${engine}:${report}`);
  if (status !== 0) process.exitCode = 1;
}

const waiting = [...engines];

async function takeTurns() {
  while (waiting.length > 0) await runIn(waiting.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
