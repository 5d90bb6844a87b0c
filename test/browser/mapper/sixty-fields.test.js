/* global editor */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { corpusPath, itCorpus } from '../../support/corpus.js';
import { container, driveEditor, row } from './editor.js';

const each = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]));
const scopes =
  'actions attestations checks contents deployments discussions id-token issues models packages ' +
  'pages pull-requests repository-projects security-events statuses code-quality artifact-metadata';

const writes = (scope) => [`writes-${scope}`, `permissions.${scope} = "write"`];
const formulas = Object.fromEntries([
  ['title', 'UPPER(name)'],
  ['slug', 'LOWER(TRIM(name))'],
  ['heading', 'name & " on " & defaults.run.shell'],
  ['lane', 'DEFAULT(concurrency.group, "none")'],
  ['interpreter', 'DEFAULT(defaults.run.shell, "bash")'],
  ['initial', 'LEFT(name, 1)'],
  ['letters', 'LEN(name)'],
  ['timers', 'COUNT(on.schedule.cron)'],
  ['timetable', 'JOIN(on.schedule.cron, "; ")'],
  ['watched', 'JOIN(on.push.branches, ", ")'],
  ['releases', 'COUNT(on.push.tags) > 0'],
  ['risk', 'IF(permissions.contents = "write", "high", "low")'],
  ['auditor', '"platform team"'],
  ...'actions attestations checks contents deployments discussions'.split(' ').map(writes),
  ...'issues models packages pages statuses'.split(' ').map(writes),
  ['summary', 'UPPER(name) & ": " & COUNT(on.push.paths) & " paths"'],
]);

/** Auto-map is to pair its first 35 fields. The 25 of `review` are worked out. */
const workflow = {
  name: 'Release',
  'run-name': 'Ship it',
  concurrency: { group: 'deploy', 'cancel-in-progress': 'no', queue: 'single' },
  defaults: { run: { shell: 'bash', 'working-directory': 'app' } },
  permissions: { ...each(scopes, 'read'), contents: 'write' },
  on: {
    push: {
      ...each('branches branches-ignore', ['main', 'next']),
      ...each('tags tags-ignore paths paths-ignore', ['v1']),
    },
    schedule: [{ cron: '0 4 * * 1', timezone: 'UTC' }],
    workflow_run: { workflows: ['Test'], types: 'completed' },
  },
  env: 'none',
};

describeInChromium('The job of sixty fields', function (browser) {
  const page = driveEditor(browser);
  const title = (id) => `${container(id)} .sw-title`;
  const review = (name) => page.formula('review', name);

  async function search(text) {
    await browser.click(`${container('target')} .sw-search`);
    await browser.press('Control', 'a');
    await browser.type(text);
  }

  itCorpus('maps a GitHub workflow with 25 formulas, and changes one in four actions', async () => {
    const target = { ...workflow, review: each(Object.keys(formulas).join(' '), 'x') };
    const schema = corpusPath('data', 'json-schema', 'github-workflow.json');
    await page.open({ source: null, target: null, size: [1280, 900] });
    await page.upload(title('source'), 'Load schema', schema);
    await page.shows('.sw-name', 'concurrency');
    await page.upload(
      title('target'),
      'Load schema',
      page.file('audit.json', JSON.stringify(target)),
    );
    await page.shows(`${container('target')} .sw-name`, 'concurrency');
    await page.press('Auto-map');
    await browser.until(() => editor.mapping.connectors.length > 0);

    await browser.click(row('target', 'name'));
    await browser.press('End');
    for (const formula of Object.values(formulas).reverse()) {
      await browser.press('=');
      // As one input, since a thousand keys would take most of the test's time.
      await browser.page.keyboard.sendCharacter(formula);
      await browser.press('Enter');
      await browser.until(() => document.activeElement.matches('.sw-tree'));
      await browser.press('ArrowUp');
    }
    await page.press('Tidy');
    await page.shows('.sw-zoom', '100%');
    expect(await page.count('.sw-operator')).to.equal(0);
    const board = await browser.box('.sw-board');
    for (const side of ['source', 'target']) {
      const { x, y, width, height } = await browser.box(`${container(side)} .sw-frame`);
      for (const at of [x, x + width]) expect(at).to.be.within(board.x, board.x + board.width);
      for (const at of [y, y + height]) expect(at).to.be.within(board.y, board.y + board.height);
    }

    await search('risk');
    await page.showsOnly('.sw-chip-text', [formulas.risk]);
    await browser.click('.sw-chip-text');
    await browser.type('IF(permissions.contents = "write", "review", "fine")');
    await browser.press('Enter');
    await page.shows('.sw-chip-text', '"review"');
    expect(await review('title')).to.equal(formulas.title);

    const { review: worked, ...copied } = await browser.run(
      (input) => JSON.parse(SvgWire.transform(editor.mapping, JSON.stringify(input))),
      workflow,
    );
    expect(copied).to.deep.equal(workflow);
    expect(Object.keys(worked)).to.have.lengthOf(25);
    expect(worked).to.include({ risk: 'review', slug: 'release', summary: 'RELEASE: 1 paths' });
  });
});
