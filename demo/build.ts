// Writes the site to dist/demo as static files, from docs/ and the bundles that `npm run build` made.
//
// The generator is Eleventy. It adds no script of its own, takes docs/ as the plain Markdown that it
// is, and leaves addresses to us. All of them are relative, so one build works in any folder of any
// host. VitePress and Docusaurus have to be told that folder when they build.

import { readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import Eleventy, { type Configuration } from '@11ty/eleventy';
import { writeAssets } from './generator/assets';
import { codeBlock } from './generator/code';
import { writeDownloads } from './generator/downloads';
import { readExamples } from './generator/examples';
import { readManual } from './generator/manual';
import { SITE } from './generator/site';

/** The studio and the mapper have pages of their own, which get the site's header here. */
function addTools(site: Configuration): void {
  const studio = readFileSync('dist/studio/index.html', 'utf8')
    .replaceAll('"../', '"')
    .replace('</head>', '<link rel="stylesheet" href="site/header.css" /></head>');
  const mapper = readFileSync('demo/mapper.html', 'utf8');
  for (const [name, page] of Object.entries({ studio, mapper })) {
    const template = page
      .replace('</head>', '<link rel="stylesheet" href="theme/font.css" /></head>')
      .replace('<body>', '<body>{% include "header.njk" %}');
    site.addTemplate(`${name}.njk`, template, { permalink: `${name}.html`, section: name });
  }
}

function configure(site: Configuration, downloads: Promise<object>): void {
  site.addGlobalData('version', JSON.parse(readFileSync('package.json', 'utf8')).version);
  site.addGlobalData('manual', readManual());
  site.addGlobalData('examples', readExamples());
  site.addGlobalData('downloads', () => downloads);
  site.addFilter('code', codeBlock);
  site.addFilter('toRoot', (path) => `${posix.relative(posix.dirname(path), SITE) || '.'}/`);
  addTools(site);
}

rmSync(SITE, { recursive: true, force: true });
// npm packs while the rest is written.
const downloads = writeDownloads();
writeAssets();
await new Eleventy('demo/pages', SITE, {
  config: (site) => configure(site, downloads),
  configPath: false,
  quietMode: true,
}).write();
