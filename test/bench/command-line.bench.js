// The command line beside Miller and Saxon-HE, by the clock and by memory, and its memory on long
// files. CSV_ROWS, XML_BYTES, WHOLE_BYTES and STREAM_BYTES set the sizes, and 0 leaves a part out.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { exportCode } from '../../lib/entries/export';
import { mappingWith } from '../support/mapping.js';
import { compare } from './compare.js';

const { CSV_ROWS = 500_000, XML_BYTES = 2e8, STREAM_BYTES = 1e9, ROUNDS = 3 } = process.env;
const { WHOLE_BYTES = 34e6, SAXON_JAR = '/usr/share/java/Saxon-HE.jar' } = process.env;
const rounds = Number(ROUNDS);
const cwd = fs.mkdtempSync(join(tmpdir(), 'svgwire-'));
const svgwire = (input) => [process.execPath, resolve('dist/cli.mjs'), 'map', 'map.json', input];
const put = (name, text) => fs.writeFileSync(join(cwd, name), text);
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('');

/** Writes a block over and over, to about that many bytes. Gives how many times. */
function putLong(name, [head, block, tail], bytes) {
  const times = Math.ceil(bytes / Buffer.byteLength(block));
  put(name, head);
  for (let turn = 0; turn < times; turn++) fs.appendFileSync(join(cwd, name), block);
  fs.appendFileSync(join(cwd, name), tail);
  return times;
}

/** Runs a command into the file `out`. Node cannot tell what a child has used, and Python can. */
function measure(command) {
  const out = fs.openSync(join(cwd, 'out'), 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync('python3', ['-c', usage, ...command], {
    cwd,
    stdio: ['ignore', out, 'pipe'],
    encoding: 'utf8',
  });
  const clock = performance.now() - start;
  fs.closeSync(out);
  assert.equal(status, 0, error ?? stderr);
  const [seconds, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { clock, processor: seconds * 1000, 'memory (MB)': kilobytes * 1.024e-3 };
}

const usage = `
import resource, subprocess, sys
status = subprocess.call(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss, file=sys.stderr)
sys.exit(status)`;

/** A contender whose result is a digest of its output, once `normal` has evened out the layout. */
function contender(command, normal) {
  let result;
  return () => {
    const times = measure(command);
    result ??= createHash('sha256')
      .update(normal(fs.readFileSync(join(cwd, 'out'), 'utf8')))
      .digest('hex');
    return { result, times };
  };
}

async function besideMiller() {
  const header = 'id,name,city,qty,price,paid\n';
  const row = (n) => `A${n},Zoë ${n % 97},"Köln, DE",${n % 9},${(n % 9900) / 4},${n % 2 === 0}\n`;
  const target = '{"id":"a","name":"a","city":"a","total":1.5}\n'.repeat(2);
  const formulas = { id: 'id', name: 'name', city: 'city', total: 'qty * price' };
  put('map.json', JSON.stringify(mappingWith(header + lines(100, row), target, formulas)));
  put('in.csv', header + lines(Number(CSV_ROWS), row));
  const program = '$* = {"id": $id, "name": $name, "city": $city, "total": $qty * $price}';
  const normal = (text) => text.replace(/.+/g, (line) => JSON.stringify(JSON.parse(line)));
  const contenders = {
    svgwire: contender(svgwire('in.csv'), normal),
    Miller: contender(['mlr', '--icsv', '--ojsonl', 'put', program, 'in.csv'], normal),
  };
  await compare(`${CSV_ROWS} rows of CSV to JSON Lines (goal: 0.8)`, contenders, { rounds });
}

const order = (n) => `  <order id="A${n}">
    <customer><name>Zoë ${n % 97} &amp; Co</name><city>Köln</city></customer>
    <date>2026-03-${10 + (n % 19)}</date>
    <line><sku>S${n % 1000}</sku><qty>${1 + (n % 9)}</qty><price>${(n % 9900) / 100}</price></line>
    <line><sku>T${n % 700}</sku><qty>2</qty><price>19.99</price></line>
  </order>\n`;
const orders = ['<orders>\n  <shop>North</shop>\n', lines(1000, order), '</orders>\n'];

function invoiceMapping() {
  const item = '<item><code>a</code><amount>1.5</amount></item>';
  const invoice = `<invoice no="a"><shop>a</shop><buyer>a</buyer><town>a</town>${item}${item}</invoice>`;
  return mappingWith(orders.join(''), `<invoices>${invoice}${invoice}</invoices>`, {
    'invoices.invoice': 'orders.order',
    'invoices.invoice.@no': 'orders.order.@id',
    'invoices.invoice.shop': 'orders.shop',
    'invoices.invoice.buyer': 'orders.order.customer.name',
    'invoices.invoice.town': 'UPPER(orders.order.customer.city)',
    'invoices.invoice.item': 'orders.order.line',
    'invoices.invoice.item.code': 'orders.order.line.sku',
    'invoices.invoice.item.amount': 'orders.order.line.qty * orders.order.line.price',
  }).toJSON();
}

async function besideSaxon() {
  const saved = invoiceMapping();
  put('map.json', JSON.stringify(saved));
  put('map.xsl', exportCode(saved, { language: 'xslt' }));
  putLong('in.xml', orders, Number(XML_BYTES));
  const saxon = ['java', '-cp', SAXON_JAR, 'net.sf.saxon.Transform', '-s:in.xml', '-xsl:map.xsl'];
  const normal = (text) => text.replace(/>\s+</g, '><').trim();
  const contenders = {
    svgwire: contender(svgwire('in.xml'), normal),
    'Saxon-HE': contender(saxon, normal),
  };
  const title = `${XML_BYTES / 1e6} MB of XML to XML (goals: 1.0 by the clock, 0.25 of the memory)`;
  await compare(title, contenders, { rounds });
}

/** `mark` is on one line of the output for each record. */
function reportMemory(what, input, { mark, records, goal }) {
  const { clock, 'memory (MB)': memory } = measure(svgwire(input));
  assert.equal(Number(execFileSync('grep', ['-c', mark, 'out'], { cwd })), records);
  const size = fs.statSync(join(cwd, input)).size / 1e6;
  const taken = `${memory.toFixed(0)} MB of memory, ${(memory / size).toFixed(1)} times the file`;
  console.log(
    `${size.toFixed(0)} MB of ${what}: ${taken} (goal: ${goal}), ${(clock / 1000).toFixed(1)} s`,
  );
  fs.rmSync(join(cwd, input));
}

function longStreams() {
  const goal = 'under 200 MB';
  put('map.json', JSON.stringify(invoiceMapping()));
  let records = 1000 * putLong('in.xml', orders, Number(STREAM_BYTES));
  reportMemory('XML as a stream', 'in.xml', { mark: '<invoice ', records, goal });

  const [head, block, tail] = orders;
  const sample = `<shops>${`${head}${order(1)}${order(2)}${tail}`.repeat(2)}</shops>`;
  const rules = {
    '': 'shops.orders.order',
    id: 'shops.orders.order.@id',
    shop: 'shops.orders.shop',
  };
  put('map.json', JSON.stringify(mappingWith(sample, 'id,shop\na,a', rules)));
  records =
    1000 * putLong('in.xml', [`<shops>${head}`, block, `${tail}</shops>`], Number(STREAM_BYTES));
  reportMemory('XML in one long record', 'in.xml', { mark: 'North', records, goal });

  const row = (n) => `{"id":"A${n}","name":"Zoë ${n % 97}","qty":${n % 9},"price":${n / 100}},\n`;
  const parts = ['{"shop":"North","rows":[', lines(1000, row), '{"id":"Z"}]}'];
  const formulas = { '': 'rows', id: 'rows.id', shop: 'shop', total: 'rows.qty * rows.price' };
  const target = '{"id":"a","shop":"a","total":1.5}\n'.repeat(2);
  put('map.json', JSON.stringify(mappingWith(parts.join(''), target, formulas)));
  records = 1000 * putLong('in.json', parts, Number(STREAM_BYTES)) + 1;
  reportMemory('JSON as a stream', 'in.json', { mark: 'North', records, goal });
}

function sortedWhole() {
  const parts = [
    '<rs>',
    lines(1000, (n) => `<r><id>A${n}</id><v>${(n * 7919) % 10_000}</v></r>\n`),
    '</rs>',
  ];
  const ways = {
    'XML, sorted': { 'rs.r.id': 'rs.r.id', 'rs.r.v': 'rs.r.v' },
    'XML, sorted and copied whole': {},
  };
  for (const [what, fields] of Object.entries(ways)) {
    const formulas = { 'rs.r': 'SORT(rs.r, rs.r.v)', ...fields };
    put('map.json', JSON.stringify(mappingWith(parts.join(''), parts.join(''), formulas)));
    const records = 1000 * putLong('in.xml', parts, Number(WHOLE_BYTES));
    reportMemory(what, 'in.xml', { mark: '<r>', records, goal: '15 times' });
  }
}

try {
  if (Number(CSV_ROWS)) await besideMiller();
  if (Number(XML_BYTES)) await besideSaxon();
  if (Number(WHOLE_BYTES)) sortedWhole();
  if (Number(STREAM_BYTES)) longStreams();
} finally {
  fs.rmSync(cwd, { recursive: true });
}
