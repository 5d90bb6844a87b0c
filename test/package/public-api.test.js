import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { LISTING, listPublicApi } from './public-api.js';

const require = createRequire(import.meta.url);

describe('The public API', () => {
  const listed = readFileSync(LISTING, 'utf8').trim().split(/\r?\n/);
  const valuesOf = (entry) =>
    listed.flatMap((line) => new RegExp(`^${entry} exports (\\w+)$`).exec(line)?.[1] ?? []);
  let present;
  before(() => (present = listPublicApi()));

  it('keeps every export, member and option that was released', () => {
    expect(listed.filter((line) => !present.includes(line))).to.deep.equal([]);
  });

  it('has no export that the listing lacks', () => {
    const added = present.filter((line) => line.includes(' exports ') && !listed.includes(line));
    expect(added, 'If they are meant for good, run: node test/package/public-api.js').to.deep.equal(
      [],
    );
  });

  for (const entry of [
    'svgwire',
    'svgwire/core',
    'svgwire/features',
    'svgwire/engine',
    'svgwire/export',
  ]) {
    it(`is what ${entry} gives to import and to require`, async () => {
      expect(Object.keys(await import(entry))).to.have.members(valuesOf(entry));
      expect(Object.keys(require(entry))).to.have.members(valuesOf(entry));
    });
  }

  it('is what the script-tag bundles give', () => {
    const keysOf = (bundle) => Object.keys(require(`svgwire/dist/${bundle}.umd.js`));
    expect(keysOf('svgwire')).to.have.members([...valuesOf('svgwire'), 'noConflict']);
    expect(keysOf('svgwire-diagram')).to.include.members([
      ...['diagram', 'DiagramView', 'Field', 'Fields', 'FieldView', 'parseSVG', 'parseDrawIoSVG'],
      ...['dragSelect', 'defineElement', 'useJQuery', 'noConflict', 'SvgWireError'],
    ]);
  });
});
