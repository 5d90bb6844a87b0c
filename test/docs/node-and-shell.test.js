// Goes through the pages about mappings as a reader would, each in a folder of its own.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { everyBlock } from '../support/docs/blocks.js';
import { readersFolder } from '../support/docs/reader.js';
import { saxonJar } from '../support/saxon.js';

const blocks = [
  ...everyBlock('js', 'mapping', 'mapping-reference', 'learning', 'formulas', 'errors'),
  ...everyBlock('js', 'formats', 'tables', 'xml', 'yaml', 'command-line', 'export'),
  ...everyBlock('sh', 'command-line', 'export'),
  ...everyBlock('text', 'mapping', 'tables', 'xml', 'command-line', 'export'),
].sort((a, b) => a.line - b.line);

/** What a program says that it prints: the comments that end or follow its `console.log` lines. */
const PRINTED = /console\.log\(.*\);\s+\/\/ (.*)/g;
const FILE_NAME = /^\/\/ (\S+\.mjs)\n/;

const words = (text) => text.trim().split(/\s+/).join(' ');

/**
 * The steps of a page. Each is `{ file, code }` to save, or has what is `printed` by its `commands`
 * or its `programs`. Programs in a row are one step, since Node takes long to start. A `text` block
 * is the output of what is before it, and a `js` block with no import continues the last program.
 */
function stepsOf(page) {
  const steps = [];
  for (const { info, code, line } of blocks.filter((each) => each.page === page)) {
    const [, file] = FILE_NAME.exec(code) ?? [];
    if (file) steps.push({ file, code });
    else if (info === 'sh') steps.push({ line, commands: code, printed: [] });
    else if (info === 'text') steps.at(-1).printed.push(code);
    else {
      if (!steps.at(-1)?.programs) steps.push({ line, programs: [], printed: [] });
      const { programs, printed } = steps.at(-1);
      programs.push(code.startsWith('import ') ? code : programs.pop() + code);
      printed.push(...Array.from(code.matchAll(PRINTED), ([, text]) => text));
    }
  }
  return steps;
}

/** Saves each program as a module of its own, and gives the command that runs them in turn. */
function commandFor(programs, reader) {
  programs.forEach((code, at) => reader.save(`example-${at}.mjs`, code));
  const imports = programs.map((_, at) => `await import('./example-${at}.mjs');`);
  reader.save('examples.mjs', imports.join('\n'));
  return 'node examples.mjs';
}

function take({ file, code, line, commands, programs, printed }, reader) {
  if (file) return reader.save(file, code);
  const result = reader.shell(commands ?? commandFor(programs, reader));
  expect(words(result.printed), `from line ${line}`).to.equal(words(printed.join('\n')));
  expect(result.status, `the exit code from line ${line}`).to.equal(0);
}

/** What a page says of the files that its commands write. */
const FILES = {
  'command-line'(read) {
    expect(JSON.parse(read('from-csv.json')).map(({ total }) => total)).to.eql([59.97, 15, 7]);
    expect(read('from-excel.json')).to.equal(read('from-csv.json'));
    expect(read('from-pipe.json')).to.equal(read('from-csv.json'));
    expect(JSON.parse(read('good.json'))).to.have.length(1);
  },
  export: (read) => expect(read('invoices.d.mts')).to.include('lines'),
};

describe('The programs and commands of the manual', () => {
  let reader;
  beforeEach(() => {
    reader = readersFolder();
    symlinkSync(saxonJar, reader.pathOf('Saxon-HE.jar'));
  });
  afterEach(() => reader.remove());

  const canRun = ({ commands }) => !commands?.includes('Saxon-HE.jar') || existsSync(saxonJar);

  for (const page of new Set(blocks.map((each) => each.page))) {
    it(`print what ${page}.md says`, () => {
      for (const step of stepsOf(page).filter(canRun)) take(step, reader);
      FILES[page]?.((name) => readFileSync(reader.pathOf(name), 'utf8'));
    });
  }

  it('show the files that they read as those are', () => {
    const files = readdirSync('docs/examples').map((name) =>
      readFileSync(`docs/examples/${name}`, 'utf8'),
    );
    for (const { code } of everyBlock('csv', 'xml')) expect(files).to.include(code);
  });
});
