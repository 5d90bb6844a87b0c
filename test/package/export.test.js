import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { importText } from '../support/exported.js';
import { mappingWith } from '../support/mapping.js';

const saved = mappingWith({ a: 0.1 }, { b: 0.1 }, { b: 'a * 3' }).toJSON();

async function expectItMaps(code) {
  const { default: map } = await importText(code);
  expect(map({ a: 0.1 })).to.eql({ b: 0.3 });
}

describe('The built package exports a mapping', () => {
  let cwd;
  const svgwire = (...args) =>
    spawnSync(process.execPath, [resolve('dist/cli.mjs'), 'export', ...args], {
      cwd,
      encoding: 'utf8',
    });
  before(() => {
    cwd = mkdtempSync(join(tmpdir(), 'svgwire-export-'));
    writeFileSync(join(cwd, 'map.json'), JSON.stringify(saved));
  });
  after(() => rmSync(cwd, { recursive: true }));

  it('through svgwire/export, imported or required', async () => {
    const entry = 'svgwire/export';
    for (const { exportCode } of [await import(entry), createRequire(import.meta.url)(entry)]) {
      await expectItMaps(exportCode(saved, { language: 'javascript' }));
    }
  });

  it('by the command line, to a file or to standard output', async () => {
    expect(svgwire('map.json', '--to', 'javascript', '-o', 'map.mjs').status).to.equal(0);
    await expectItMaps(readFileSync(join(cwd, 'map.mjs'), 'utf8'));
    expect(svgwire('map.json', '--to', 'types').stdout).to.include('b?: number');
  });

  it('only where the command names a language and a mapping that there are', () => {
    expect(svgwire('map.json').status).to.equal(2);
    expect(svgwire('map.json', '--to', 'cobol').stderr).to.include('--to takes "javascript"');
    expect(svgwire('none.json', '--to', 'javascript').stderr).to.include('Cannot read none.json');
  });
});
