// dist/auto: one small file for a script tag, and the rest in files that it fetches when needed.
// `x.auto.ts` stands in for `x.ts` here. lib/base/on-demand.ts says how the library waits for a file.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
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
  renderDynamicImport: () => ({ left: 'require(', right: ')' }),
  renderChunk(code, { isEntry, imports }) {
    if (isEntry && imports.length > 0) throw new Error(`${FIRST} must need no other file.`);
    return { code: isEntry ? firstFile(code) : laterFile(code), map: null };
  },
});

/** A hash of all that a build is made from: its modules, its tools and these scripts. */
function stampOf(graph) {
  const hash = createHash('sha256');
  for (const id of [...graph.getModuleIds()].sort())
    hash.update(graph.getModuleInfo(id).code ?? '');
  const scripts = readdirSync('build').map((name) => `build/${name}`);
  for (const path of ['package-lock.json', ...scripts]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 8);
}

/** What a file holds. */
function nameOf({ name, facadeModuleId }) {
  const isVague = facadeModuleId && /^(index|contents|operators|describe|rules|cells)$/.test(name);
  return isVague ? basename(dirname(facadeModuleId)) : name;
}

/**
 * A stamp in each file's name keeps a cache from mixing two releases. All files have the same one,
 * since a page fetches the names of dozens of them, and as many different hashes do not compress.
 */
const stampedNames = () => ({
  name: 'stamped-names',
  outputOptions(options) {
    const stamp = stampOf(this);
    return { ...options, chunkFileNames: (chunk) => `${nameOf(chunk)}-${stamp}.js` };
  },
});

export const auto = () => ({
  ...bundling({ preferred: ['.auto.ts'] }),
  input: INPUT,
  preserveEntrySignatures: false,
  output: {
    dir: 'dist/auto',
    format: 'amd',
    amd: { forceJsExtensionForImports: true },
    generatedCode: { preset: 'es2015', symbols: false },
    freeze: false,
    // The files are ES modules, which are strict as they are.
    strict: false,
    // As Rollup does by itself for ES modules. No page sees what one file gives another.
    minifyInternalExports: true,
    manualChunks: fileOfModule(INPUT, 'svgwire'),
    onlyExplicitManualChunks: true,
    entryFileNames: FIRST,
    plugins: [
      stampedNames(),
      asModules(),
      minify({ module: true }),
      emit(() => ({ 'package.json': JSON.stringify({ type: 'module' }) })),
    ],
  },
});
