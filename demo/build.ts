// Writes the demo to dist/demo as static files, beside the bundles that `npm run build` made.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';

const SITE = 'dist/demo';

rmSync(SITE, { recursive: true, force: true });
cpSync('demo', SITE, { recursive: true, filter: (path) => !path.endsWith('.ts') });
for (const file of readdirSync('dist').filter((name) => name.includes('.umd.js'))) {
  cpSync(`dist/${file}`, `${SITE}/${file}`);
}
buildSync({
  entryPoints: ['demo/**/main.ts'],
  outbase: 'demo',
  outdir: SITE,
  bundle: true,
  target: 'es2022',
});
