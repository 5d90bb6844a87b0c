// dist/auto: one small file for a script tag, and the rest in files that it fetches when needed.
// `x.auto.ts` stands in for `x.ts` here. lib/base/on-demand.ts says how the library waits for a file.

import { basename, dirname } from 'node:path';
import { fileOfModule } from './auto-files.js';
import { startLoader } from './auto-loader.js';
import { bundling, credit, emit, minify } from './plugins.js';

const INPUT = 'lib/entries/auto/svgwire.ts';
const FIRST = 'svgwire.js';

const firstFile = (code) => `${credit}
const define = (${startLoader})('./${FIRST}');
${code}
export default globalThis.SvgWire;`;

const laterFile = (code) => `export default (define) => ${code}`;

const asModules = () => ({
  name: 'as-modules',
  renderChunk(code, { isEntry, imports }) {
    if (isEntry && imports.length > 0) throw new Error(`${FIRST} must need no other file.`);
    return { code: isEntry ? firstFile(code) : laterFile(code), map: null };
  },
});

/** A file is named for what it holds. Its hash keeps a cache from mixing two releases. */
function nameOf({ name, facadeModuleId }) {
  const isVague = facadeModuleId && /^(index|contents|operators|describe|rules|cells)$/.test(name);
  return `${isVague ? basename(dirname(facadeModuleId)) : name}-[hash].js`;
}

export const auto = () => ({
  ...bundling({ preferred: ['.auto.ts'] }),
  input: INPUT,
  preserveEntrySignatures: false,
  output: {
    dir: 'dist/auto',
    format: 'amd',
    amd: { forceJsExtensionForImports: true },
    generatedCode: { preset: 'es2015', symbols: false },
    // As Rollup does by itself for ES modules. No page sees what one file gives another.
    minifyInternalExports: true,
    manualChunks: fileOfModule(INPUT, 'svgwire'),
    onlyExplicitManualChunks: true,
    entryFileNames: FIRST,
    chunkFileNames: nameOf,
    plugins: [
      asModules(),
      minify({ module: true }),
      emit(() => ({ 'package.json': JSON.stringify({ type: 'module' }) })),
    ],
  },
});
