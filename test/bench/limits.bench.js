// How soon each limit is answered under a memory cap, and how time grows with size within them.
import { execFileSync } from 'node:child_process';
import { growing, pastLimits, pastModelLimits } from '../support/hard-drawings.js';
import { launchWithMemoryCap, loadOverForm } from '../support/load-drawing.js';
import { median } from './compare.js';

const flags = ['--max-old-space-size=256', '--import=tsx', 'test/engine/meet-limits.js'];
const answers = execFileSync(process.execPath, flags, { encoding: 'utf8' }).match(/.+/g);
console.log('\nMilliseconds to the error, for documents, schemas and mappings');
console.table(Object.fromEntries(answers.map(JSON.parse).map(({ name, ms }) => [name, ms])));

const browser = await launchWithMemoryCap();

async function timeOf(file) {
  const samples = [];
  for (let round = 0; round < 3; round++) samples.push((await loadOverForm(browser, file)).ms);
  return Math.round(median(samples));
}

async function heapOf(file) {
  await loadOverForm(browser, file);
  const session = await browser.page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

try {
  const refusals = {};
  for (const [name, [, make]] of Object.entries({ ...pastLimits, ...pastModelLimits }))
    refusals[name] = await timeOf(make());
  console.log('\nMilliseconds to the error, for drawings, fetching included (medians of 3)');
  console.table(refusals);

  const growth = {};
  for (const [name, make] of Object.entries(growing)) {
    const [usual, large] = [await timeOf(make(510)), await timeOf(make(5100))];
    growth[name] = { usual, large, ratio: Number((large / usual).toFixed(1)) };
  }
  console.log('\nMilliseconds to load 510 and 5,100 of each (medians of 3)');
  console.table(growth);

  const heaps = [];
  for (const count of [1, 5000, 50_000]) heaps.push(await heapOf(growing.fields(count)));
  const [usual, large] = heaps.slice(1).map((size) => (size - heaps[0]) / 1e6);
  console.log(`Heap for 5,000 fields: ${usual.toFixed(1)} MB. For 50,000: ${large.toFixed(1)} MB.`);
} finally {
  await browser.close();
}
