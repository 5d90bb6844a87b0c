import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { corpusFile, itCorpus } from '../../support/corpus.js';
import { fill } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';
import { openStudio } from '../../support/studio.js';

describeInChromium('Placing in the studio', (browser) => {
  const places = () => browser.run(() => Object.values(d.toJSON().places ?? {}));

  async function open() {
    const user = await openStudio(browser);
    await user.drop('plain.svg', svg('<circle cx="380" cy="20" r="5"/>', 'viewBox="0 0 400 400"'));
    return user;
  }

  itCorpus('puts two inputs and a computed output beside a schematic, in 15 actions', async () => {
    const user = await openStudio(browser);
    await user.drop('circuit.svg', corpusFile('svg', 'matplotlib-circuit-fonts.svg'));
    const wire = () => browser.box('#axes_1');
    for (const [at, [tool, name]] of [
      ['input', 'volts'],
      ['input', 'kilohms'],
      ['output', 'milliamps'],
    ].entries()) {
      const { x, y, height } = await wire();
      const [left, top] = [x + 20 + at * 210, y + height + 50];
      await user.click(`#tool-${tool}`);
      await user.drag([left, top], [left + 150, top + 34]);
      await browser.until(() => document.activeElement.id === 'setting-name');
      await user.type(name);
      await user.shows(control(name, tool));
    }
    await user.fill('#setting-formula', 'volts / kilohms');
    await user.click('#mode-try');
    await user.fill(control('volts'), '12');
    await user.fill(control('kilohms'), '500');
    await user.reads(control('milliamps', 'output'), '0.024');
    expect(user.actions).to.be.at.most(15);

    await browser.goto(browser.server.put('/circuit.html', await user.save('#download')));
    await user.shows(control('volts'));
    await fill(browser, control('volts'), '9');
    await fill(browser, control('kilohms'), '3');
    await user.reads(control('milliamps', 'output'), '3');
    const [stage, field] = [await browser.box('.sw-stage'), await browser.box(control('volts'))];
    expect(field.y + field.height).to.be.below(stage.y + stage.height);
  });

  it('snaps a place that is moved or resized to another, and undoes each drag', async () => {
    const user = await open();
    for (const [from, to] of [
      [
        [400, 250],
        [500, 280],
      ],
      [
        [450, 350],
        [530, 380],
      ],
    ]) {
      await user.click('#tool-input');
      await user.drag(from, to);
    }
    await user.shows('[data-name=place-2]');
    await user.drag([480, 365], [433, 365]);
    await user.drag('[data-grip=e]', [497, 365]);
    const [first, second] = await places();
    expect(second).to.include({ x: first.x, width: first.width });
    await user.click('#undo');
    expect((await places())[1])
      .to.include({ x: first.x })
      .and.not.include({ width: first.width });
  });

  it('adds, words, moves, resizes and deletes a caption by keys alone', async () => {
    const user = await open();
    await user.press('t');
    await user.press('Enter');
    await browser.until(() => document.activeElement.id === 'place-text');
    await user.type('Mind the <gap>');
    await user.reads('.sw-place-text', 'Mind the <gap>');
    const before = await browser.box('[data-name=place-1]');
    await user.press('Escape');
    await user.press('Shift', 'ArrowRight');
    await user.press('Alt', 'Shift', 'ArrowDown');
    const after = await browser.box('[data-name=place-1]');
    expect(after.x - before.x).to.be.closeTo(10, 0.1);
    expect(after.height - before.height).to.be.closeTo(10, 0.1);
    await user.press('Delete');
    expect(await places()).to.deep.equal([]);
  });
});
