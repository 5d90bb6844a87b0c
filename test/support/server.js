import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import sirv from 'sirv';

const types = {
  '.html': 'text/html; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.png': 'image/png',
};

/** A browser that keeps a bundle need not compile it again for each test's page. */
function keepBundles(response, path) {
  if (path.endsWith('.umd.js')) response.setHeader('cache-control', 'max-age=3600');
}

/** A loopback server for the checkout, the corpus under /corpus/, and whatever a test `put`s. */
export async function startServer() {
  const files = new Map();
  const requests = [];
  const checkout = sirv('.', { dev: true, setHeaders: keepBundles });
  const corpus = process.env.SVGWIRE_CORPUS && sirv(process.env.SVGWIRE_CORPUS, { dev: true });

  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.replace(/\?.*/, ''));
    requests.push(path);
    const file = files.get(path);
    if (file) {
      const type = types[extname(path)] ?? 'application/octet-stream';
      const headers = { 'content-type': type, 'cache-control': 'no-store', ...file.headers };
      setTimeout(() => response.writeHead(file.status ?? 200, headers).end(file.body), file.delay);
    } else if (corpus && path.startsWith('/corpus/')) {
      request.url = request.url.slice('/corpus'.length);
      corpus(request, response);
    } else {
      checkout(request, response);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    requests,
    /** Serves `body` at `path`, with optional `status`, `headers` and `delay`. Gives its URL. */
    put(path, body, options) {
      files.set(path, { body, ...options });
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
