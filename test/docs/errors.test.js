import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { pageText } from '../support/docs/blocks.js';
import { codeGroups, errorPage } from '../support/docs/error-page.js';

/** A code that is written out where an error or a problem is made. TypeScript checks the rest. */
const WRITTEN = /(?:new \w+Error\(\s*|\bcode: )'([a-z-]+)'/g;
const BUILT = /new SvgWireError\(\s*`([^`]*)`/g;

/** The codes that are put together from parts, by their templates. */
const TEMPLATES = {
  'ambiguous-${kind}': ['ambiguous-date', 'ambiguous-number'],
  'cannot-${verb}': ['cannot-read', 'cannot-write'],
  'missing-${kind}': ['missing-function', 'missing-parameter'],
};

/** It ends a trace early, and is caught where it is thrown. */
const INTERNAL = 'enough';

describe('The page of errors', () => {
  const declared = codeGroups().flatMap(({ codes }) => codes.map(({ code }) => code));
  const source = readdirSync('lib', { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/^base.codes/.test(file))
    .map((file) => readFileSync(`lib/${file}`, 'utf8'))
    .join('\n');
  const found = (pattern) => [...source.matchAll(pattern)].map(([, text]) => text);
  const built = found(BUILT).flatMap((template) => TEMPLATES[template] ?? template);

  it('is what `npm run docs` writes', async () => {
    expect(pageText('errors')).to.equal(await errorPage());
  });

  it('has every code that the source gives, declared in lib/base/codes', () => {
    const given = [...found(WRITTEN), ...built].filter((code) => code !== INTERNAL);
    expect(given).to.include('load-failed');
    expect(given.filter((code) => !declared.includes(code))).to.eql([]);
  });

  it('has no code that the source does not give, and none twice', () => {
    const isGiven = (code) => source.includes(`'${code}'`) || built.includes(code);
    expect(declared.filter((code) => !isGiven(code))).to.eql([]);
    expect(declared).to.eql([...new Set(declared)]);
  });
});
