import { cpSync } from 'node:fs';
import { mapperPage } from './mapper-page.js';
import { bundling, credit, minify } from './plugins.js';

const page = () => ({
  name: 'page',
  writeBundle: () => cpSync('lib/studio/page', 'dist/studio', { recursive: true }),
});

/** The studio's page and script. The page loads the script-tag bundle from the folder above. */
export const studio = () => ({
  ...bundling({ plugins: [page(), mapperPage()] }),
  input: 'lib/entries/studio.ts',
  output: { file: 'dist/studio/studio.js', format: 'iife', banner: credit, plugins: [minify()] },
});
