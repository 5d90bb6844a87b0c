// Copies and bundles all that is not a page.

import { cpSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { BUNDLES, SITE } from './site';

export function writeAssets(): void {
  const filter = (path: string): boolean => !/\.(ts|md)$/.test(path);
  for (const folder of ['examples', 'mapper', 'site']) {
    cpSync(`demo/${folder}`, `${SITE}/${folder}`, { recursive: true, filter });
  }
  cpSync('docs', `${SITE}/docs`, { recursive: true, filter });
  cpSync('dist/studio', `${SITE}/studio`, { recursive: true });
  // The manual's examples load the library from beside themselves, as a reader's own page would.
  for (const folder of [SITE, `${SITE}/docs/examples`]) {
    for (const name of [...BUNDLES, 'auto']) {
      cpSync(`dist/${name}`, `${folder}/${name}`, { recursive: true });
    }
  }
  for (const name of BUNDLES) cpSync(`dist/${name}.map`, `${SITE}/${name}.map`);
  buildSync({
    entryPoints: ['demo/**/main.ts', 'demo/theme/main.css', 'demo/theme/font.css'],
    outbase: 'demo',
    outdir: SITE,
    bundle: true,
    minify: true,
    loader: { '.woff2': 'file' },
    assetNames: 'theme/[name]',
    target: ['safari15', 'chrome90', 'firefox90'],
  });
}
