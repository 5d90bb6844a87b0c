import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'chai';
import { block } from '../support/docs/blocks.js';
import { settingsPage } from '../support/docs/settings-page.js';
import { startStudio } from '../support/studio-command.js';

const example = (name) => readFileSync(`docs/examples/${name}`, 'utf8');

describe('The manual about drawings', () => {
  it('lists the settings as they are declared', async () => {
    const advice = 'Run npm run docs';
    expect(readFileSync('docs/settings.md', 'utf8'), advice).to.equal(await settingsPage());
  });

  it('prints the files that its live examples load', () => {
    expect(block('handles', '<!-- desk.svg')).to.equal(example('desk.svg'));
    expect(block('motion', '<!-- belt.svg')).to.equal(example('belt.svg'));
    expect(block('motion', '<!-- wall.svg')).to.equal(example('wall.svg'));
    expect(block('data-on-shapes', 'id,name')).to.equal(example('rooms.csv'));
  });

  it('opens a drawing in the studio', async () => {
    const [, file] = /^npx svgwire studio (\S+)\n$/.exec(block('studio', 'npx'));
    const studio = await startStudio(resolve('dist/cli.mjs'), [file], 'docs/examples');
    try {
      expect(await (await fetch(studio.address)).text()).to.include(file);
    } finally {
      await studio.stop();
    }
  });
});
