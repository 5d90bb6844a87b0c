/* global drawn, heard, pageErrors, sink, states */
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { codes, mount, outputs, textOf } from '../../support/diagram-page.js';
import { boxes } from '../../support/drawings.js';
import { messages } from '../../support/floor.js';
import { eventually, staleNames, untilStale, untilState } from '../../support/live-server.js';
import { mountAt, untilValue, useLiveServer } from '../../support/live-server.js';

const PANEL = boxes('output-level', 'output-pump.rpm');

describeInBrowsers('A polled feed', (browser) => {
  const live = useLiveServer();
  const poll = (more, options) =>
    mount(browser, PANEL, { feed: { url: live.url(), every: 0.05, ...more }, ...options });
  afterEach(async () => expect(await browser.run(() => pageErrors)).to.eql([]));

  it('reads JSON, CSV and XML in their usual shapes', async () => {
    const documents = [
      (n) => ({ level: n, pump: { rpm: 900.5 } }),
      (n) => [
        { id: 7, tag: 'level', value: n },
        { id: 8, tag: 'pump.rpm', value: 900.5 },
      ],
      (n) => `level,pump.rpm\n${n},900.5\n`,
      (n) => `\uFEFFlevel;pump.rpm\r\n${n};900,5\r\n`,
      (n) => `name,value,unit\nlevel,${n},%\npump.rpm,900.5,1/min`,
      (n) => `name;value\nlevel;${n}\npump.rpm;900,5\nmode;auto`,
      (n) => `level,${n}\npump.rpm,900.5`,
      (n) => `time,level,pump.rpm\n2026-03-04 10:01,${n},900.5\n2026-03-04 10:00,0,0`,
      (n) => `<plant><level>${n}</level><pump rpm="900.5"/></plant>`,
      (n) => `<tags at="noon"><tag name="level">${n}</tag><tag name="pump.rpm">900.5</tag></tags>`,
    ];
    await poll();
    for (const [at, document] of documents.entries()) {
      await browser.run(() => void d.set({ 'pump.rpm': '' }));
      live.serve(document(at + 1));
      await untilValue(browser, 'level', at + 1).catch(async () =>
        expect.fail(`${document}: ${await messages(browser)}`),
      );
      expect(await outputs(browser)).to.eql({ level: at + 1, 'pump.rpm': 900.5 });
    }
  });

  for (const key of ['id', undefined]) {
    it(`keeps the keys of a table’s CSV and XML as they are written, with the key ${key}`, async () => {
      const tables = { rooms: { key, formula: 'temp' } };
      const feed = { url: live.url(), every: 0.05 };
      live.serve('temp,id\n1,1.1\n2,1.10\n');
      await mount(browser, boxes('1.1', '1.10', '007', '7'), { feed, tables });
      await untilValue(browser, '1.10', 2);
      live.serve('temp,id\n3 °C,007\n4 °C,7\n');
      await untilValue(browser, '7', 4);
      live.serve('<rooms><room temp="5" id="1.1"/><room temp="6" id="1.10"/></rooms>');
      await untilValue(browser, '1.10', 6);
      await browser.run(() => d.configure({ theme: 'dark' }).then(() => undefined));
      expect(await outputs(browser)).to.eql({ 1.1: 5, '1.10': 6, '007': 3, 7: 4 });
      const ids = await browser.run(() => d.table('rooms').rows.map(({ id }) => id));
      expect(ids).to.eql(['1.1', '1.10', '007', '7']);
    });
  }

  it('asks conditionally, and takes “not modified” for a new reading', async () => {
    live.onGet = (response, { headers }) => {
      const isKnown = headers['if-none-match'] === '"a"';
      response.writeHead(isKnown ? 304 : 200, { etag: '"a"' }).end(isKnown ? '' : '{"level": 1}');
    };
    const options = { svgContent: PANEL, feed: { url: live.url(), every: 0.05 }, staleAfter: 0.5 };
    const openers = [() => mountAt(live, browser, options)];
    // To another origin it takes the browser's cache, which WebKitGTK did not use under automation.
    if (browser.engine !== 'webkit') openers.push(() => mount(browser, PANEL, options));
    for (const open of openers) {
      await open();
      live.requests.length = 0;
      await eventually(() => live.requests.length > 15);
      expect(live.requests.at(-2).response.statusCode).to.equal(304);
      await untilStale(browser, 'pump.rpm');
    }
  });

  it('does not take a file that nobody writes any more for a new reading', async () => {
    live.serve(
      { level: 1, pump: { rpm: 2 } },
      { 'last-modified': new Date(Date.now() - 36e5).toUTCString() },
    );
    await poll({}, { staleAfter: 60 });
    await untilValue(browser, 'level', 1);
    await eventually(() => live.requests.length > 3);
    expect(await staleNames(browser)).to.eql(['level', 'pump.rpm']);
    expect(await codes(browser)).to.eql(['feed-old']);
    live.serve({ level: 5, pump: { rpm: 2 } }, { 'last-modified': new Date().toUTCString() });
    await untilStale(browser);
  });

  it('never has two requests open, and gives up one that stalls', async () => {
    live.onGet = (response) => response.write('{"level": ');
    await poll({ timeout: 0.4 });
    await untilState(browser, 'lost');
    await eventually(() => live.requests.length > 1 && !live.requests[0].isOpen);
    expect(live.requests[1].at - live.requests[0].at).to.be.above(300);
    expect((await messages(browser))[0]).to.include('Nothing came for 0.4 s');
    live.serve({ level: 3 });
    await untilValue(browser, 'level', 3);
  });

  it('waits longer after each failure, and reports an outage once', async () => {
    live.onGet = (response) => response.writeHead(503).end();
    await poll();
    await eventually(() => live.requests.length >= 6);
    live.serve({ level: 3 });
    expect(live.requests[5].at - live.requests[4].at).to.be.above(0.7 * 50 * 2 ** 4);
    await untilValue(browser, 'level', 3);
    expect(await messages(browser)).to.eql([
      `The connection to ${live.url()} is lost. The server answered 503 Service Unavailable.`,
    ]);
  });

  it('reports each kind of garbage, keeps the last values, and goes on', async () => {
    live.serve({ level: 1 });
    await poll();
    await untilValue(browser, 'level', 1);
    for (const [garbage, cause] of [
      ['{"level": 2', 'not JSON'],
      ['<!DOCTYPE html><title>Log in</title>', 'a web page'],
      ['', 'empty'],
      ['level\n8\n9', 'nothing tells which is the latest'],
      ['oops', 'no rows'],
    ]) {
      live.serve(garbage);
      await browser.until(
        (text) =>
          heard.some(({ code, message }) => code === 'bad-message' && message.includes(text)),
        cause,
      );
    }
    expect((await outputs(browser)).level).to.equal(1);
    live.serve({ Level: 4 });
    await browser.until(() =>
      heard.some(({ message }) => message.includes('It has Level. The fields are level')),
    );
    live.serve({ level: 4 });
    await untilValue(browser, 'level', 4);
  });

  it('pauses while the tab is hidden', async () => {
    const hide = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    await poll();
    await untilState(browser, 'open');
    await browser.run(hide, true);
    const before = live.requests.length;
    await sleep(500);
    expect(live.requests.length).to.be.at.most(before + 1);
    live.serve({ level: 8 });
    await browser.run(hide, false);
    await untilValue(browser, 'level', 8);
  });

  it('is set by attributes, and cannot be named by a drawing or by settings', async () => {
    live.serve({ level: 6 });
    const named = `feed="${live.url()}" data-feed="${live.url()}" data-send-to="${live.url()}"`;
    const svgContent = PANEL.replace('<svg ', `<svg ${named} `).replace(
      '<rect ',
      `<rect ${named} `,
    );
    const settings = { svgwire: 'diagram', version: 1, feed: live.url(), sendTo: live.url() };
    await mount(browser, svgContent, { settings });
    expect(
      await browser.run(() => [d.options.feed, d.options.sendTo, d.el.dataset.connection].join('')),
    ).to.equal('');
    expect(live.requests).to.eql([]);

    const src = browser.server.put('/panel.svg', PANEL);
    await browser.open(
      `<svg-wire src="${src}" every="0.05" feed="${live.url()}" stale-after="9" send-to="/set"></svg-wire>`,
    );
    await browser.run(() => (window.d = document.querySelector('svg-wire').diagram).ready);
    await untilValue(browser, 'level', 6);
    expect(
      await browser.run(() => [d.options.feed.every, d.options.staleAfter, d.options.sendTo]),
    ).to.eql([0.05, 9, '/set']);
    expect(await browser.run(() => d.toJSON())).to.eql({ svgwire: 'diagram', version: 1 });
  });

  it('refuses options that make no sense', async () => {
    for (const [options, words] of [
      [{ feed: { url: '/a', every: '5s' } }, 'every is “5s”'],
      [{ feed: 'mqtt://127.0.0.1/a' }, 'feed is “mqtt://127.0.0.1/a”'],
      [{ staleAfter: -1 }, 'staleAfter is “-1”'],
      [{ view: 'table' }, 'view is “table”'],
    ]) {
      await mount(browser, PANEL, options);
      expect(await codes(browser)).to.eql(['bad-option']);
      expect((await messages(browser))[0]).to.include(words);
    }
  });
});

describeInBrowsers('A feed', (browser) => {
  const live = useLiveServer();
  afterEach(async () => expect(await browser.run(() => pageErrors)).to.eql([]));

  for (const path of ['/data', '/events', '/socket']) {
    const open = async (more) => {
      live.serve({ level: 1 });
      await mount(browser, PANEL, { feed: { url: live.url(path), every: 0.05, ...more } });
      await untilState(browser, 'open');
    };

    it(`at ${path} tells when it is lost, marks its readings, and comes back`, async () => {
      await open();
      await browser.run(() => {
        window.states = [];
        d.on('connection', (state) => states.push(state));
        addEventListener('svgwire:connection', ({ detail }) => states.push(detail.state));
      });
      live.push({ level: 1 });
      await untilStale(browser, 'pump.rpm');
      live.unplug();
      await untilStale(browser, 'level', 'pump.rpm');
      expect(await textOf(browser, '.sw-connection')).to.equal('Connection lost. Trying again…');
      live.serve({ pump: { rpm: 5 } });
      await live.plugIn();
      await untilState(browser, 'open');
      live.push({ pump: { rpm: 5 } });
      await untilStale(browser, 'level');
      expect(await browser.run(() => states)).to.eql(['lost', 'lost', 'open', 'open']);
    });

    it(`at ${path} is closed by remove()`, async () => {
      await open();
      await browser.run(() => void d.remove());
      await eventually(() => live.listeners() === 0);
      const count = () => live.requests.length + live.connections;
      const before = count();
      await sleep(300);
      expect(count()).to.be.at.most(before + 1);
      expect(live.listeners()).to.equal(0);
    });
    if (path === '/data') continue;

    it(`at ${path} outlasts garbage and a change of other options`, async () => {
      await open();
      for (const garbage of ['{"level"', 'pong', '42']) live.push(garbage);
      await browser.run(() => d.configure({ theme: 'minimal' }));
      live.push({ level: 2 });
      await untilValue(browser, 'level', 2);
      expect(await codes(browser)).to.eql(Array(3).fill('bad-message'));
      expect(live.requests.length + live.connections).to.equal(1);
    });

    it(`at ${path} is opened again when it falls silent`, async () => {
      await open({ timeout: 0.5 });
      await eventually(() => live.requests.length + live.connections > 1);
      expect((await messages(browser))[0]).to.include('Nothing came for 0.5 s');
    });
  }

  it('of events reads named ones in any pieces, and resumes from the last id', async () => {
    await mountAt(live, browser, { svgContent: PANEL, feed: { url: '/events', every: 0.05 } });
    await untilState(browser, 'open');
    for (const byte of Buffer.from(
      'event: tick\r\nid: 41\r\ndata: {"level":\r\ndata:"été"}\r\n\r\n',
    )) {
      live.write(Buffer.from([byte]));
      await sleep(1);
    }
    await untilValue(browser, 'level', 'été');
    live.requests.at(-1).response.end();
    await eventually(() => live.requests.at(-1).headers['last-event-id'] === '41');
  });

  it('from a function draws a burst once, with the latest of each value', async () => {
    await mount(browser, PANEL, () => ({
      feed(sink) {
        window.sink = sink;
        return () => (window.isStopped = true);
      },
    }));
    await browser.run(() => {
      window.drawn = [];
      d.fields.on('change:value', (_, value) => drawn.push(value));
      sink.push(new TextEncoder().encode('{"pump": {"rpm": 7}}'));
      for (let level = 1; level <= 50; level++) sink.push({ level, pump: { hours: level } });
    });
    await untilStale(browser);
    expect(await browser.run(() => drawn)).to.eql([7, 50]);
    await browser.run(() => sink.fail(new Error('Unplugged.')));
    expect(await messages(browser)).to.eql(['The connection to the feed is lost. Unplugged.']);
    await browser.run(() => d.configure({ feed: undefined }));
    await browser.until(() => window.isStopped);
    await browser.run(() => sink.push({ level: 0 }));
    await browser.frame();
    expect((await outputs(browser)).level).to.equal(50);
    expect(await textOf(browser, '.sw-status')).to.equal(null);
  });

  it('from a function that throws is tried again', async () => {
    await mount(browser, PANEL, () => ({
      async feed({ push }) {
        window.tries = (window.tries ?? 0) + 1;
        if (window.tries === 1) throw new Error('Not yet.');
        push({ level: 1 });
      },
    }));
    await untilValue(browser, 'level', 1);
  });
});
