import { open, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { basename } from 'node:path';
import { typeOf } from './site';

interface Answer {
  status: number;
  body?: string | Buffer;
  headers?: Record<string, string>;
}

/** The address of the file that the command was given. */
const NAMED = '/named-file';

/** The pages answer to the names that they have in the demo. */
const MOVED = new Map([
  ['/studio.html', '/'],
  ['/mapper.html', '/studio/mapper.html'],
]);

/** No page of another origin may read, embed or frame what is served. */
const ALWAYS = {
  'content-type': 'text/plain; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'x-frame-options': 'SAMEORIGIN',
};

/** Another name means that someone else's domain has been pointed at this machine. */
const isAddressedHere = ({ headers }: IncomingMessage): boolean =>
  /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '');

/** It is opened by name each time, since exporters often write another file and rename that. */
async function namedFile(path: string, known: string | undefined): Promise<Answer> {
  const file = await open(path);
  try {
    const { ino, size, mtimeMs, ctimeMs } = await file.stat();
    const etag = `"${ino}-${size}-${mtimeMs}-${ctimeMs}"`;
    if (etag === known) return { status: 304 };
    // Not as SVG, whose scripts a browser would run if it were sent to this address.
    const headers = { etag, 'content-type': 'application/octet-stream' };
    return { status: 200, body: await file.readFile(), headers };
  } finally {
    await file.close();
  }
}

async function ownFile(path: string, named: string | undefined): Promise<Answer> {
  const headers = { 'content-type': typeOf(path) };
  const body = await readFile(path);
  if (named === undefined || !path.endsWith('.html')) return { status: 200, body, headers };
  const name = encodeURIComponent(basename(named));
  const link = `<link rel="svgwire-file" href="${NAMED}" data-name="${name}" />`;
  return { status: 200, body: String(body).replace('</head>', `${link}</head>`), headers };
}

/** Serves the files of a site, and one more if it is named. The pages get a link to that one. */
export function studioServer(site: ReadonlyMap<string, string>, named?: string): Server {
  async function answer(request: IncomingMessage): Promise<Answer> {
    if (!isAddressedHere(request)) return { status: 403, body: 'Open the studio at 127.0.0.1.' };
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return { status: 405, headers: { allow: 'GET, HEAD' } };
    }
    const address = request.url!.replace(/\?.*/s, '');
    if (named !== undefined && address === NAMED) {
      return namedFile(named, request.headers['if-none-match']);
    }
    const location = MOVED.get(address);
    if (location) return { status: 302, headers: { location } };
    const path = site.get(address);
    return path ? ownFile(path, named) : { status: 404, body: 'Not found.' };
  }

  return createServer(async (request, response) => {
    const { status, body, headers } = await answer(request).catch((): Answer => ({
      status: 404,
      body: 'The file cannot be read just now.',
    }));
    response.writeHead(status, { ...ALWAYS, ...headers }).end(body);
  });
}
