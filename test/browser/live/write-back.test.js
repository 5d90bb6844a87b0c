/* global pageErrors */
import { expect } from 'chai';
import { Mapping, readSchema } from '../../../lib/entries/engine.ts';
import { describeInBrowsers } from '../../support/browser/index.js';
import { axeViolations, codes, fill, mount, textOf, values } from '../../support/diagram-page.js';
import { box, control, svg } from '../../support/drawings.js';
import { eventually, untilState, untilValue, useLiveServer } from '../../support/live-server.js';

const PANEL = svg(
  box('pump', 0, 'data-control="toggle"') +
    box('input-rate', 1, 'data-control="number" data-max="100"') +
    box('output-level', 2) +
    box('stop', 3, 'data-control="button"') +
    '<path id="rail" d="M50 150H350" stroke="#000"/><circle id="valve" r="10" data-control="slider" data-track="rail"/>',
);
const START = { pump: false, rate: 10, valve: 0, level: 1 };

describeInBrowsers('Write-back', (browser) => {
  const live = useLiveServer();
  afterEach(async () => expect(await browser.run(() => pageErrors)).to.eql([]));

  async function open(options) {
    await mount(browser, PANEL, {
      feed: { url: live.url('/socket'), every: 0.05 },
      sendTo: live.url('/set'),
      ...options,
    });
    await untilState(browser, 'open');
    await push(START);
  }
  let turn = 1;
  /** Waits until the message has been fed. */
  async function push(document) {
    live.push({ ...document, level: ++turn });
    await untilValue(browser, 'level', turn);
  }
  const untilPending = (isPending) =>
    browser.until((wanted) => d.fields.some((field) => field.get('pending')) === wanted, isPending);
  const untilSent = (count) => eventually(() => live.received.length >= count);
  const shown = (selector) => browser.run((query) => document.querySelector(query).value, selector);

  it('posts a click, which is pending until it is answered, and echoes nothing', async () => {
    let answer;
    live.onPost = (response) => (answer = response);
    await open();
    await push({ rate: 20, valve: 5 });
    await browser.run(() => void d.set({ rate: 30 }));
    await browser.click('#pump');
    await untilSent(1);
    expect(
      await browser.run(() => d.shape('pump').matches('.sw-pending[aria-description="Pending…"]')),
    ).to.equal(true);
    await push({ pump: false });
    expect((await values(browser)).pump).to.equal(true);
    answer.end();
    await untilPending(false);
    expect((await values(browser)).pump).to.equal(true);
    await browser.click('#stop');
    await untilSent(2);
    expect(live.received).to.eql([{ pump: true }, { stop: true }]);
  });

  it('goes back to the latest reading, with a message, when the server refuses', async () => {
    live.onPost = (response) => response.writeHead(403).end();
    await open();
    await fill(browser, control('rate'), '5');
    await push({ rate: 12 });
    await browser.type('5');
    expect(await shown(control('rate'))).to.equal('55');
    await browser.press('Enter');
    await untilValue(browser, 'rate', 12);
    expect(live.received).to.eql([{ rate: 55 }]);
    expect(await textOf(browser, '[role=alert] span')).to.equal(
      'rate was not changed. The server answered 403 Forbidden.',
    );
    expect(await codes(browser)).to.eql(['send-failed']);
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('shows what the plant made of a change, if that came before the answer', async () => {
    let answer;
    live.onPost = (response) => (answer = response);
    await open();
    await fill(browser, control('rate'), '90');
    await browser.press('Enter');
    await untilSent(1);
    await push({ rate: 80 });
    answer.end();
    await untilPending(false);
    expect(await shown(control('rate'))).to.equal('80');
  });

  it('sends neither what is invalid nor what Escape took back', async () => {
    await open();
    await fill(browser, control('rate'), '77');
    await browser.press('Escape');
    await untilValue(browser, 'rate', 10);
    await fill(browser, control('rate'), '500');
    await browser.press('Tab');
    await untilValue(browser, 'rate', 10);
    expect(await textOf(browser, '[role=alert] span')).to.include('Enter 100 or less.');
    await fill(browser, control('rate'), '50');
    await browser.click([700, 380]);
    await untilSent(1);
    expect(live.received).to.eql([{ rate: 50 }]);
  });

  it('sends a drag once it ends, and lets no reading move the handle meanwhile', async () => {
    await open();
    await browser.move([100, 300]);
    await browser.down();
    await browser.move([250, 300]);
    await untilValue(browser, 'valve', 25);
    await push({ valve: 90 });
    expect((await values(browser)).valve).to.equal(25);
    await browser.move([400, 300]);
    await browser.up();
    await untilSent(1);
    await untilPending(false);
    expect(live.received).to.eql([{ valve: 50 }]);
    await push({ valve: 90 });
    expect((await values(browser)).valve).to.equal(90);
  });

  it('keeps the changes of one field in order', async () => {
    const answers = [];
    live.onPost = (response) => answers.push(response);
    await open();
    await browser.click('#pump');
    await untilSent(1);
    await browser.click('#pump');
    await push({});
    expect(live.received).to.have.length(1);
    answers[0].end();
    await untilSent(2);
    answers[1].writeHead(500).end();
    await untilValue(browser, 'pump', true);
    expect(live.received).to.eql([{ pump: true }, { pump: false }]);
  });

  it('sends on the feed’s socket, is pending until the feed agrees, and keeps nothing for later', async () => {
    await open({ sendTo: live.url('/socket') });
    await browser.click('#pump');
    await untilSent(1);
    await push({ pump: false });
    await untilPending(true);
    await push({ pump: true });
    await untilPending(false);
    expect(live.connections).to.equal(1);
    live.unplug();
    await untilState(browser, 'lost');
    await browser.click('#pump');
    await browser.until(() =>
      document.querySelector('[role=alert]')?.textContent.includes('There is no connection.'),
    );
    expect((await values(browser)).pump).to.equal(true);
    await live.plugIn();
    await untilState(browser, 'open');
    await push({});
    expect(live.received).to.eql([{ pump: true }]);
  });

  it('goes back when the feed never agrees, and asks nothing of a socket that is only sent on', async () => {
    await open({ sendTo: live.url('/socket') });
    await browser.run(() => {
      const { setTimeout } = window;
      window.setTimeout = (action, delay) => setTimeout(action, delay === 10000 ? 100 : delay);
    });
    await browser.click('#pump');
    await browser.until(() =>
      document.querySelector('[role=alert]')?.textContent.includes('was not confirmed'),
    );
    expect((await values(browser)).pump).to.equal(false);

    await browser.run(() => d.remove() && undefined);
    await mount(browser, PANEL, { sendTo: live.url('/socket') });
    await untilState(browser, 'open');
    await browser.click('#pump');
    await untilSent(2);
    await untilPending(false);
    expect((await values(browser)).pump).to.equal(true);
  });

  it('sends an input that a wiring sets, and no other along with it', async () => {
    const mapping = new Mapping({
      source: readSchema('{"p": true, "r": 1, "level": 1}'),
      target: readSchema('{"pump": true, "rate": 1, "level": 1}'),
    });
    for (const [to, from] of Object.entries({ pump: 'p', rate: 'r', level: 'level' }))
      mapping.connect([from], [to]);
    await open({ wiring: mapping.toJSON() });
    await push({ p: false, r: 10 });
    await browser.click('#pump');
    await untilSent(1);
    await untilPending(false);
    expect((await values(browser)).pump).to.equal(true);
    await push({ p: true, r: 10 });
    await fill(browser, control('rate'), '30');
    await browser.press('Enter');
    await untilSent(2);
    await untilPending(false);
    expect(live.received).to.eql([{ pump: true }, { rate: 30 }]);
    expect(await values(browser)).to.include({ pump: true, rate: 30 });
  });

  it('drops the answer to a poll that began before the change', async () => {
    live.serve(START);
    await mount(browser, PANEL, {
      feed: { url: live.url(), every: 0.05 },
      sendTo: live.url('/set'),
    });
    await untilValue(browser, 'rate', 10);
    let slow;
    live.onGet = (response) => (slow = response);
    await eventually(() => slow);
    live.serve({ ...START, pump: true, level: 2 });
    await browser.click('#pump');
    await untilValue(browser, 'level', 2);
    await eventually(() => slow.destroyed);
  });

  it('asks first where a field says so', async () => {
    await open({ fields: { pump: { confirm: true }, stop: { confirm: 'Stop the plant?' } } });
    const question = () =>
      browser.until(() => document.querySelector('[role=alertdialog] span')?.textContent);
    await browser.click('#pump');
    expect(await question()).to.equal('Set pump to on?');
    expect(await axeViolations(browser)).to.eql([]);
    await browser.press('Escape');
    await untilValue(browser, 'pump', false);
    expect(await browser.run(() => document.activeElement.id)).to.equal('pump');
    await browser.click('#stop');
    expect(await question()).to.equal('Stop the plant?');
    await browser.click('[role=alertdialog] button');
    await untilSent(1);
    expect(live.received).to.eql([{ stop: true }]);
  });

  it('does not pass an unanswered change on to a new scene', async () => {
    await open({ fields: { pump: { confirm: true } } });
    await browser.click('#pump');
    await untilPending(true);
    await browser.run(() => d.configure({ view: 'list' }));
    expect((await values(browser)).pump).to.equal(false);
    expect(live.received).to.eql([]);
  });

  it('sends a change before a press that follows it at once', async () => {
    await mount(browser, PANEL, () => ({
      view: 'list',
      sendTo: async (change) => void (window.sent ??= []).push(change),
    }));
    await browser.run(() => {
      document.querySelector('.sw-list-view [data-field-name=pump] input').click();
      document.querySelector('.sw-list-view [data-field-name=stop] button').click();
    });
    await browser.until(() => window.sent?.length === 2);
    expect(await browser.run(() => window.sent)).to.eql([{ pump: true }, { stop: true }]);
  });

  it('works from the list, and with a function', async () => {
    await mount(browser, PANEL, () => ({
      view: 'list',
      async sendTo(change) {
        (window.sent ??= []).push(change);
        if (change.rate) throw new Error('Locked.');
      },
    }));
    await browser.click('.sw-list-view [data-field-name=pump] input');
    await browser.click('.sw-list-view [data-field-name=stop] button');
    await fill(browser, '.sw-list-view [data-field-name=rate] input', '12');
    await browser.press('Enter');
    await browser.until(() =>
      document.querySelector('[role=alert]')?.textContent.includes('Locked.'),
    );
    expect(await browser.run(() => window.sent)).to.eql([
      { pump: true },
      { stop: true },
      { rate: 12 },
    ]);
    expect(await shown('.sw-list-view [data-field-name=rate] input')).to.equal('');
  });
});
