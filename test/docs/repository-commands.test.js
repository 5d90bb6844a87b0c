// The commands of this repository build it or run its tests, so they are checked and not run.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { everyBlock } from '../support/docs/blocks.js';

const { name, version, scripts, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const NPM_COMMANDS = ['ci', 'init', 'install', 'pack'];

function wordsOf(line) {
  const command = line.replace(/(^|\s)#.*/, '').replace(/^(\w+=\S+ )+/, '');
  return command.match(/"[^"]*"|\S+/g) ?? [];
}

function expectProgram([program, first, second]) {
  if (program === 'npm') {
    const script = first === 'run' ? second : first;
    expect([...NPM_COMMANDS, ...Object.keys(scripts)]).to.include(script);
  } else if (program === 'npx') {
    expect(first in bin || existsSync(`node_modules/.bin/${first}`), first).to.equal(true);
  } else {
    expect(['cp', 'node'].includes(program) || existsSync(program), program).to.equal(true);
  }
}

describe('The commands in README.md and CONTRIBUTING.md', () => {
  const lines = everyBlock('sh', 'README', 'CONTRIBUTING').flatMap(({ code }) => code.split('\n'));

  for (const words of lines.map(wordsOf).filter((each) => each.length > 0)) {
    it(`name what exists: ${words.join(' ')}`, () => {
      expectProgram(words);
      const paths = words.map((word) => word.replace(`node_modules/${name}/`, ''));
      for (const path of paths.filter((word) => /^(build|demo|dist|docs|lib|test)\//.test(word))) {
        expect(existsSync(path), path).to.equal(true);
      }
      for (const tarball of words.filter((word) => word.endsWith('.tgz'))) {
        expect(tarball.split('/').at(-1)).to.equal(`${name}-${version}.tgz`);
      }
      if (words.includes('--grep')) {
        const title = words[words.indexOf('--grep') + 1].replaceAll('"', '');
        const file = words.find((word) => word.endsWith('.test.js'));
        expect(readFileSync(file, 'utf8')).to.include(title);
      }
    });
  }
});
