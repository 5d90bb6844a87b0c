// Writes the demo to dist/demo as static files, beside the bundles that `npm run build` made.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const SITE = 'dist/demo';

rmSync(SITE, { recursive: true, force: true });
cpSync('demo', SITE, { recursive: true, filter: (path) => !path.endsWith('.ts') });
for (const file of readdirSync('dist').filter((name) => name.includes('.umd.js'))) {
  cpSync(`dist/${file}`, `${SITE}/${file}`);
}
for (const folder of ['auto', 'studio']) {
  cpSync(`dist/${folder}`, `${SITE}/${folder}`, { recursive: true });
}
// The studio's page, one folder up.
const studio = readFileSync('dist/studio/index.html', 'utf8');
writeFileSync(`${SITE}/studio.html`, studio.replaceAll('"../', '"'));
buildSync({
  entryPoints: ['demo/**/main.ts'],
  outbase: 'demo',
  outdir: SITE,
  bundle: true,
  target: 'es2022',
});
