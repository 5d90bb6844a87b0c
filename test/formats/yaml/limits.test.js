import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { readSchema } from '../../../lib/formats/read-schema';
import { errorOf } from '../../support/mapping.js';

const nested = (depth, inside = '') => '['.repeat(depth) + inside + ']'.repeat(depth);
const chain = (count, link) =>
  Array.from({ length: count }, (_, at) => `k${at + 1}: &k${at + 1} ${link(`*k${at}`)}\n`).join('');

const program = `
  import { readFileSync } from 'node:fs';
  import { readSchema } from './lib/formats/read-schema';
  try {
    console.log(JSON.stringify(readSchema(readFileSync(0))));
  } catch ({ code, message }) {
    console.log(JSON.stringify({ code, message }));
  }`;

function underCap(input) {
  const args = ['--max-old-space-size=256', '--import=tsx', '--input-type=module', '-e', program];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  return stdout ? JSON.parse(stdout) : expect.fail(stderr);
}

describe('YAML with a heap of 256 MB', () => {
  const cases = {
    'a billion laughs': [
      'too-large',
      'values that aliases add',
      () => `k0: &k0 ha\n${chain(10, (alias) => `[${Array(10).fill(alias).join(', ')}]`)}`,
    ],
    'merges of merges': [
      'too-large',
      'aliases add',
      () => `k0: &k0 {a: 1}\n${chain(40, (alias) => `{<<: [${alias}, ${alias}]}`)}`,
    ],
    'many aliases of a long text': [
      'too-large',
      'characters that aliases add',
      () => `a: &a ${'x'.repeat(1e6)}\nb: [${'*a, '.repeat(5000)}]`,
    ],
    'an alias cycle': ['bad-yaml', 'its own anchor', () => 'a: &a [{<<: *a}]'],
    'deep brackets': ['too-deep', '256 levels', () => `a: ${nested(1e6)}`],
    'deep lists': ['too-deep', '256 levels', () => `${'- '.repeat(1e6)}a`],
    'depth through aliases': [
      'too-deep',
      '256 levels',
      () => `k0: &k0 a\n${chain(100, (alias) => nested(100, alias))}`,
    ],
    'too many items': ['too-large', 'keys and items', () => `a: [${'1,'.repeat(1e7)}]`],
    'too many lines': ['too-large', 'lines', () => `a: 1\nb: ]${'\n'.repeat(4e7)}`],
    'too large a file': ['too-large', 'size of the YAML', () => `a: ${'x'.repeat(5e7)}`],
  };
  for (const [name, [code, words, make]] of Object.entries(cases)) {
    it(`answers ${name} with a clear error`, () => {
      const answer = underCap(make());
      expect(answer.code).to.equal(code);
      expect(answer.message).to.include(words);
    });
  }

  it('reads 50,000 records that merge one anchor', () => {
    const text = `- &a {unit: kg, tax: 19}\n${'- <<: *a\n  id: 1\n  sum: 1.50\n'.repeat(5e4)}`;
    expect(underCap(text).root.items.members).to.have.length(4);
  });
});

describe('The depth of YAML', () => {
  it('may be what that of JSON may be', () => {
    for (const format of ['json', 'yaml']) {
      expect(readSchema(nested(257, '1'), { format }).format).to.equal(format);
      expect(errorOf(() => readSchema(nested(258), { format })).code).to.equal('too-deep');
    }
  });
});
