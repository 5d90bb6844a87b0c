import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { unzipSync } from 'fflate';
import { SITE } from '../support/site.js';

const read = (path) => readFileSync(`${SITE}/${path}`);

describe('The site’s downloads', () => {
  it('have the folder auto as a zip, with the licences', () => {
    const files = unzipSync(read('svgwire-auto.zip'));
    const names = [...readdirSync(`${SITE}/auto`), 'LICENSE.txt', 'THIRD-PARTY-LICENSES.txt'];
    expect(Object.keys(files)).to.have.members(names.map((name) => `auto/${name}`));
    expect(read('auto/svgwire.js').equals(files['auto/svgwire.js'])).to.equal(true);
  });

  it('have the package, with its command and without the site', () => {
    const tarball = readdirSync(SITE).find((name) => name.endsWith('.tgz'));
    const paths = execFileSync('tar', ['-tzf', `${SITE}/${tarball}`], { encoding: 'utf8' }).split(
      '\n',
    );
    const wanted = ['package.json', 'LICENSE', 'README.md', 'dist/cli.mjs', 'dist/auto/svgwire.js'];
    expect(paths).to.include.members(wanted.map((path) => `package/${path}`));
    expect(paths.filter((path) => path.includes('dist/demo'))).to.eql([]);
  });

  it('are each shown with their size', () => {
    const offers = [
      ...String(read('download.html')).matchAll(/download>(.*)<\/a>\s*<small>([\d,]+) kB/g),
    ];
    expect(offers).to.have.length(4);
    for (const [, file, size] of offers) {
      expect(size.replace(',', '') * 1000, file).to.be.closeTo(read(file).length, 500);
    }
  });
});
