/* global heard, pageErrors, plantPanel */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import mqtt from 'mqtt';
import { findProgram } from '../../support/browser/find-program.js';
import { describeInBrowsers } from '../../support/browser/index.js';
import { HOST } from '../../support/diagram-page.js';
import { box, svg } from '../../support/drawings.js';
import { eventually, untilStale, untilState, untilValue } from '../../support/live-server.js';
import { recipe } from '../../support/recipes.js';

const mosquitto = findProgram('mosquitto', '/usr/sbin/mosquitto');

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

describeInBrowsers('The recipe for MQTT', (browser) => {
  let folder, broker, plant, port, socketPort;
  const startBroker = () =>
    (broker = spawn(mosquitto, ['-c', join(folder, 'mosquitto.conf')], { stdio: 'ignore' }));
  const stopBroker = () => broker?.kill('SIGKILL') && once(broker, 'exit');

  before(async function () {
    if (!mosquitto) return this.skip();
    folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
    [port, socketPort] = await freePorts(2);
    const lines = [
      'allow_anonymous true',
      `listener ${port} 127.0.0.1`,
      `listener ${socketPort} 127.0.0.1`,
      'protocol websockets',
      'socket_domain ipv4',
    ];
    writeFileSync(join(folder, 'mosquitto.conf'), lines.join('\n'));
    startBroker();
    plant = mqtt
      .connect(`mqtt://127.0.0.1:${port}`, { reconnectPeriod: 100 })
      .on('error', () => undefined);
  });
  after(async () => {
    plant?.end(true);
    await stopBroker();
    if (folder) rmSync(folder, { recursive: true });
  });

  it('reads and writes through mosquitto, and outlasts its restart', async () => {
    const received = [];
    await plant
      .on('message', (topic, payload) => received.push(`${topic} ${payload}`))
      .subscribeAsync('set/#');
    const publish = (topic, payload) =>
      plant.publishAsync(topic, payload, { retain: true, qos: 1 });
    await publish('plant/tank/level', '72.5');
    await publish('plant/pump', 'false');
    await publish('plant/bad', '{oops');

    const script = browser.server.put('/mqtt.js', recipe('live-data', 'mqtt.js'));
    const drawing = svg(box('output-tank.level') + box('pump', 1, 'data-control="toggle"'));
    await browser.open(
      `${HOST}<script src="/node_modules/mqtt/dist/mqtt.min.js"></script><script src="${script}"></script>`,
    );
    await browser.run(
      (...addresses) => {
        window.heard = [];
        window.d = plantPanel('#host', ...addresses).on('warning', ({ code }) => heard.push(code));
      },
      browser.server.put('/plant.svg', drawing),
      `ws://127.0.0.1:${socketPort}`,
    );
    await untilValue(browser, 'tank.level', 72.5);
    await untilStale(browser);
    await browser.until(() => heard.includes('bad-message'));
    await browser.click('#pump');
    await eventually(() => received.length > 0);
    expect(received).to.eql(['set/pump true']);

    await stopBroker();
    await untilState(browser, 'lost');
    await untilStale(browser, 'tank.level', 'pump');
    startBroker();
    await publish('plant/tank/level', '10');
    await untilValue(browser, 'tank.level', 10);
    await untilStale(browser, 'pump');
    await browser.run(() => void d.remove());
    expect(await browser.run(() => pageErrors)).to.eql([]);
  });
});
