// The demo's mapper page, as `svgwire studio` serves it from dist/studio.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** In place of the demo's own header, which leads to examples that the package does not hold. */
const HEADER = `<header class="site-header">
      <a href="index.html" class="site-name"><img src="site/icon.svg" alt="" />svgwire</a>
      <nav class="site-links" aria-label="Site">
        <a href="index.html">Studio</a><a href="mapper.html" aria-current="page">Mapper</a>
      </nav>
    </header>`;

function writeMapperPage(folder) {
  const filter = (path) => !path.endsWith('.ts');
  for (const name of ['mapper', 'site']) {
    cpSync(`demo/${name}`, `${folder}/${name}`, { recursive: true, filter });
  }
  buildSync({
    entryPoints: ['demo/mapper/main.ts'],
    outfile: `${folder}/mapper/main.js`,
    bundle: true,
    target: ['safari15', 'chrome90', 'firefox90'],
  });
  const page = readFileSync('demo/mapper.html', 'utf8')
    .replace('"svgwire.umd.js"', '"../svgwire.umd.js"')
    .replace('<body>', `<body>\n    ${HEADER}`);
  writeFileSync(`${folder}/mapper.html`, page);
}

export const mapperPage = () => ({
  name: 'mapper-page',
  writeBundle: () => writeMapperPage('dist/studio'),
});
