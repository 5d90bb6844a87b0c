// What `svgwire studio` serves. Addresses are looked up in a list that is made once, so no part of a
// request ever becomes a part of a path.

import { existsSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { SvgWireError } from '../../../base/errors';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export const typeOf = (path: string): string => TYPES[extname(path)] ?? 'application/octet-stream';

function filesIn(folder: string, address: string): [address: string, path: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [path, inner] = [join(folder, entry.name), `${address}/${entry.name}`];
    if (entry.isDirectory()) return filesIn(path, inner);
    return entry.isFile() ? [[inner, path]] : [];
  });
}

/** The path of each of the studio's own files, by its address. */
export function siteIn(dist: string): Map<string, string> {
  const page = join(dist, 'studio', 'index.html');
  if (!existsSync(page)) {
    throw new SvgWireError('no-studio', `${page} is missing. Install svgwire again.`);
  }
  const bundles = readdirSync(dist).filter((name) => /\.umd\.js(\.map)?$/.test(name));
  return new Map([
    ['/', page],
    ...bundles.map((name): [string, string] => [`/${name}`, join(dist, name)]),
    ...['studio', 'auto'].flatMap((folder) => filesIn(join(dist, folder), `/${folder}`)),
  ]);
}
