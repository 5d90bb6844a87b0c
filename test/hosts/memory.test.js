import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { describeLong } from '../support/long.js';
import { buildSync } from 'esbuild';
import { mappingWith } from '../support/mapping.js';

const times = (count, item) => Array.from({ length: count }, (_, n) => item(n)).join('');
const note = 'n'.repeat(400);
const xml = (count, text) =>
  `<list><head>H</head>${times(count, (n) => `<r><id>${text}</id><v>${(n * 7) % 1000}</v></r>\n`)}<foot>F</foot></list>`;
const json = (count, text) =>
  `{"list":{"head":"H","r":[${times(count, (n) => `{"id":"${text}","v":${n}.50},`).slice(0, -1)}],"foot":"F"}}`;

describeLong('svgwire map under a cap on its heap', () => {
  let cwd;
  before(() => {
    cwd = fs.mkdtempSync(join(tmpdir(), 'svgwire-'));
    const build = { bundle: true, platform: 'node', format: 'esm', outfile: join(cwd, 'cli.mjs') };
    buildSync({ entryPoints: ['lib/entries/cli.ts'], ...build });
  });
  after(() => fs.rmSync(cwd, { recursive: true }));

  /** Maps a document to XML within so many megabytes, and gives the output. */
  function mapWithin(megabytes, [sample, input], formulas, fields = { 'list.r.v': 'list.r.v' }) {
    const mapping = mappingWith(sample, xml(2, 'a'), { ...fields, ...formulas });
    fs.writeFileSync(join(cwd, 'map.json'), JSON.stringify(mapping));
    fs.writeFileSync(join(cwd, 'in'), input);
    const args = [
      `--max-old-space-size=${megabytes}`,
      'cli.mjs',
      'map',
      'map.json',
      'in',
      '-o',
      'out',
    ];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect(status, stderr).to.equal(0);
    return fs.readFileSync(join(cwd, 'out'), 'utf8');
  }

  for (const [name, documentOf] of Object.entries({ XML: xml, JSON: json })) {
    it(`streams ${name} that is larger than the heap, with fields from before and after the records`, () => {
      const documents = [documentOf(2, 'a'), documentOf(100_000, note)];
      const output = mapWithin(32, documents, { 'list.r.id': 'list.head & list.foot & list.r.id' });
      expect(output.split(`<id>HF${note}</id>`).length - 1).to.equal(100_000);
    });

    it(`sorts small records of ${name} in a heap of 15 times the file`, () => {
      const documents = [documentOf(2, 'a'), documentOf(150_000, 'A12345')];
      const formulas = { 'list.r': 'SORT(list.r, list.r.v)', 'list.r.id': 'list.r.id' };
      const output = mapWithin(
        Math.floor((15 * documents[1].length) / 2 ** 20),
        documents,
        formulas,
      );
      expect(output.split('<id>A12345</id>').length - 1).to.equal(150_000);
    });
  }

  it('sorts XML elements that are copied whole in a heap of 15 times the file', () => {
    const documents = [xml(2, 'a'), xml(50_000, 'A12345'.repeat(4))];
    const megabytes = Math.floor((15 * documents[1].length) / 2 ** 20);
    const output = mapWithin(megabytes, documents, { 'list.r': 'SORT(list.r, list.r.v)' }, {});
    expect(output.split('</id>').length - 1).to.equal(50_000);
  });
});
