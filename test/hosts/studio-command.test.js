import * as fs from 'node:fs';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { startStudio } from '../support/studio-command.js';

const FILES = {
  'dist/studio/index.html': '<head></head>studio',
  'dist/studio/mapper.html': '<head></head>mapper',
  'dist/auto/svgwire.js': 'auto',
  'dist/svgwire.umd.js': 'bundle',
  'a & b.svg': '<svg>1</svg>',
  'private.txt': 'private',
};
const NAMED = 'a & b.svg';

describe('svgwire studio', () => {
  let cwd, studio;
  const run = (...args) =>
    spawnSync(process.execPath, ['dist/cli.mjs', 'studio', '--no-open', ...args], {
      cwd,
      encoding: 'utf8',
    });

  /** Unlike `fetch`, it sends the path and the headers as they are given. */
  async function ask(path, options) {
    const [response] = await once(request(studio.address, { path, ...options }).end(), 'response');
    const body = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, body };
  }

  before(async () => {
    cwd = fs.mkdtempSync(join(tmpdir(), 'svgwire-'));
    const outfile = join(cwd, 'dist/cli.mjs');
    buildSync({
      entryPoints: ['lib/entries/cli.ts'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    for (const [name, content] of Object.entries(FILES)) {
      fs.mkdirSync(join(cwd, name, '..'), { recursive: true });
      fs.writeFileSync(join(cwd, name), content);
    }
    studio = await startStudio(outfile, [NAMED], cwd);
  });
  after(async () => {
    await studio?.stop();
    fs.rmSync(cwd, { recursive: true });
  });

  it('prints an address on loopback, and serves the studio, the mapper and the builds there', async () => {
    expect(new URL(studio.address).hostname).to.equal('127.0.0.1');
    expect((await ask('/')).body).to.match(/data-name="a%20%26%20b.svg".*studio$/);
    expect(await (await fetch(`${studio.address}mapper.html`)).text()).to.match(/mapper$/);
    expect((await ask('/auto/svgwire.js?retry=1')).headers['content-type']).to.match(/javascript/);
    expect((await ask('/svgwire.umd.js')).body).to.equal('bundle');
  });

  it('serves no other file', async () => {
    for (const path of [
      '/private.txt',
      '/../private.txt',
      '/studio/%2e%2e/%2e%2e/private.txt',
      '/cli.mjs',
      '/studio/',
      '/%',
    ]) {
      expect((await ask(path)).status, path).to.equal(404);
    }
    expect((await ask('/named-file', { method: 'PUT' })).status).to.equal(405);
  });

  it('answers only to the names of this machine', async () => {
    const statusAs = async (host) => (await ask('/named-file', { headers: { host } })).status;
    expect(await statusAs('localhost:7849')).to.equal(200);
    expect(await statusAs('example.invalid')).to.equal(403);
    expect(await statusAs('localhost.example.invalid')).to.equal(403);
  });

  it('serves the named file anew once another has been renamed to it', async () => {
    const { body, headers } = await ask('/named-file');
    expect([body, headers['content-type']]).to.deep.equal([
      '<svg>1</svg>',
      'application/octet-stream',
    ]);
    const again = () => ask('/named-file', { headers: { 'if-none-match': headers.etag } });
    expect((await again()).status).to.equal(304);
    fs.writeFileSync(join(cwd, 'export.tmp'), '<svg>2</svg>');
    fs.rmSync(join(cwd, NAMED));
    expect((await again()).status).to.equal(404);
    fs.renameSync(join(cwd, 'export.tmp'), join(cwd, NAMED));
    expect((await again()).body).to.equal('<svg>2</svg>');
  });

  it('names what is wrong with its arguments', () => {
    for (const [args, status, message] of [
      [['absent.svg'], 1, /Cannot read absent.svg: no such file/],
      [['dist'], 1, /Cannot read dist/],
      [['--port', new URL(studio.address).port], 1, /it is in use/],
      [['--port', 'x'], 2, /--port takes a number/],
      [['a.svg', 'b.svg'], 2, /one file too many/],
    ]) {
      const result = run(...args);
      expect(result.stderr).to.match(message);
      expect(result.status).to.equal(status);
    }
  });
});
