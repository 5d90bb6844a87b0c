// Reading CSV beside Papa Parse, and the memory that the command line takes for 1 GB of it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import Papa from 'papaparse';
import { Mapping, readSchema } from '../../lib/entries/engine';
import { readDocument } from '../../lib/formats/document';
import { compare, timed } from './compare.js';

const header = 'id,name,city,qty,price,paid\n';
const rows = (count) =>
  Array.from(
    { length: count },
    (_, n) => `A${n},Zoë ${n % 97},"Köln, DE",${n % 9},${(n % 9900) / 100},${n % 2 === 0}\n`,
  ).join('');
const source = readSchema(header + rows(100));

const csv = header + rows(200_000);
await compare('Reading 200,000 rows of CSV into typed records', {
  svgwire: timed(() => readDocument(source, csv).value),
  'Papa Parse': timed(
    () =>
      Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true, delimiter: ',' })
        .data,
  ),
});

const mapping = new Mapping({ source, target: readSchema('{"id":"a","total":1}\n{"name":"a"}') });
mapping.autoMap();
mapping.setFormula(['total'], 'qty * price');
const folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
writeFileSync(join(folder, 'map.json'), JSON.stringify(mapping));

const block = Buffer.from(rows(10_000));
const blocks = Math.ceil(Number(process.env.STREAM_BYTES ?? 1e9) / block.length);
const peak =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const child = spawn(process.execPath, [
  '--import',
  peak,
  'dist/cli.mjs',
  'map',
  join(folder, 'map.json'),
]);
let records = 0;
child.stdout.on('data', (chunk) => {
  for (let at = 0; (at = chunk.indexOf('\n', at) + 1);) records++;
});
const [kilobytes] = await Promise.all([
  text(child.stderr),
  pipeline([header, ...Array(blocks).fill(block)], child.stdin),
  new Promise((done) => child.on('close', done)),
]);
rmSync(folder, { recursive: true });
assert.equal(records, blocks * 10_000);
const size = ((blocks * block.length) / 1e6).toFixed(0);
console.log(
  `${size} MB of CSV to JSON Lines: ${Math.round(kilobytes * 1.024e-3)} MB of memory at most (goal: under 200)`,
);
