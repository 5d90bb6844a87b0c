import { expect } from 'chai';
import { runJobs } from '../support/jobs.js';

describe('The jobs of npm test', () => {
  it('wait for what they need, and count as failed if they fail or never start', async () => {
    const reports = [];
    const failed = await runJobs(
      [
        { name: 'second', command: 'echo two', needs: ['first'] },
        { name: 'first', command: 'echo one' },
        { name: 'broken', command: 'exit 3', needs: ['second'] },
        { name: 'unreached', command: 'echo never', needs: ['broken'] },
      ],
      2,
      (text) => reports.push(text.replace(/ \(\d+ s\)/, '')),
    );
    expect(reports).to.deep.equal(['passed first\none', 'passed second\ntwo', 'FAILED broken']);
    expect(failed).to.deep.equal(['broken', 'unreached']);
  });
});
