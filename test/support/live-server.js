import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';

/** Runs `test` in Node until it gives something true. */
export async function eventually(test) {
  for (let tries = 0; tries < 750; tries++) {
    if (await test()) return;
    await sleep(20);
  }
  throw new Error(`Never became true: ${test}`);
}

const asText = (body) =>
  typeof body === 'string' || body instanceof Buffer ? body : JSON.stringify(body);

/**
 * A plant's server, on an origin of its own. `/events` is a stream, `/socket` a WebSocket, and any
 * other address is answered by `onGet` or `onPost`, which a test replaces.
 */
export async function startLiveServer() {
  const streams = new Set();
  const server = createServer(async (request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Access-Control-Allow-Headers', 'content-type');
    if (request.method === 'OPTIONS') return response.end();
    if (request.method === 'POST') {
      live.received.push(JSON.parse(await text(request)));
      return live.onPost(response);
    }
    if (request.url === '/favicon.ico') return response.writeHead(404).end();
    const record = { headers: request.headers, at: performance.now(), response, isOpen: true };
    live.requests.push(record);
    response.on('close', () => {
      record.isOpen = false;
      streams.delete(response);
    });
    if (request.url !== '/events') return live.onGet(response, request);
    streams.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
    response.write(': hello\n\n');
  });
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => {
    live.connections++;
    socket.on('message', (message) => live.received.push(JSON.parse(message)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  const live = {
    url: (path = '/data') => `${path === '/socket' ? 'ws' : 'http'}://127.0.0.1:${port}${path}`,
    requests: [],
    received: [],
    connections: 0,
    onGet: (response) => response.end('{}'),
    onPost: (response) => response.end(),
    listeners: () => streams.size + sockets.clients.size,
    /** Answers every poll with this. */
    serve(body, headers = {}) {
      live.onGet = (response) => response.writeHead(200, headers).end(asText(body));
    },
    /** Sends a message on every stream and socket. */
    push(body) {
      live.write(`data: ${asText(body)}\n\n`);
      for (const socket of sockets.clients) socket.send(asText(body));
    },
    write: (piece) => streams.forEach((stream) => stream.write(piece)),
    /** Cuts every connection, and refuses new ones until `plugIn`. */
    unplug() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
    },
    plugIn: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
  return live;
}

/** Gives each test of a suite a new server, as the members of the object that is returned. */
export function useLiveServer() {
  let current;
  beforeEach(async () => void (current = await startLiveServer()));
  afterEach(() => current.unplug());
  return new Proxy(
    {},
    { get: (_, name) => current[name], set: (_, name, value) => Reflect.set(current, name, value) },
  );
}

/** Like `mount`, on a page of the live server's own origin. */
export async function mountAt(live, browser, options) {
  const { onGet } = live;
  const scripts = ['record-errors.js', 'dist/svgwire.umd.js'].map(
    (path) => `<script src="${browser.server.origin}/${path}"></script>`,
  );
  live.serve(`<meta charset="utf-8">${scripts.join('')}<div id="host"></div>`, {
    'content-type': 'text/html',
  });
  await browser.goto(live.url('/page'));
  live.onGet = onGet;
  await browser.run((given) => (window.d = SvgWire.diagram('#host', given)).ready, options);
}

export const staleNames = (browser) =>
  browser.run(() => window.d.fields.where({ stale: true }).map((field) => field.get('name')));

export const untilStale = (browser, ...names) =>
  browser.until(
    (wanted) =>
      `${window.d.fields.where({ stale: true }).map((field) => field.get('name'))}` === wanted,
    `${names}`,
  );

export const untilValue = (browser, name, value) =>
  browser.until((key, wanted) => window.d.fields.named(key)?.get('value') === wanted, name, value);

export const untilState = (browser, state) =>
  browser.until((wanted) => window.d.el.dataset.connection === wanted, state);
