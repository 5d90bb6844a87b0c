import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { describeLong } from '../support/long.js';
import { cases } from './past-limits.js';

describeLong('past a limit, with a heap of 256 MB, the answer is a clear error:', () => {
  let answers;
  let complaints;

  before(() => {
    const args = ['--max-old-space-size=256', '--import=tsx', 'test/engine/meet-limits.js'];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    answers = stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
    complaints = stderr;
  });

  for (const [name, [code, words]] of Object.entries(cases)) {
    it(name, () => {
      const answer = answers.find((each) => each.name === name) ?? expect.fail(complaints);
      expect(answer).to.deep.include({ kind: 'SvgWireError', code, after: { b: 4 } });
      expect(answer.message).to.include(words);
    });
  }
});
