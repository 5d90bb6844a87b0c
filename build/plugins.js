// What all builds share.

import { chmodSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as swc from '@swc/core';
import { transform } from 'esbuild';
import { backboneAlone } from './dependencies.js';
import { supportCode } from './support-code.js';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export const credit = `/*! svgwire ${manifest.version} | MIT | bundled libraries: see THIRD-PARTY-LICENSES.txt */`;

const target = ['safari15', 'chrome90', 'firefox90'];

/** Chrome 90 has `?.` with one fault, and the linter refuses the call that would meet it. */
const supported = { 'optional-chain': true };

/** Strips types and turns a stylesheet into a string. `npm run typecheck` checks the types. */
const compile = () => ({
  name: 'compile',
  async transform(source, id) {
    if (id.endsWith('.ts')) {
      return transform(source, {
        loader: 'ts',
        target,
        supported,
        sourcefile: id,
        sourcemap: true,
      });
    }
    if (id.endsWith('.json'))
      return transform(source, { loader: 'json', format: 'esm', sourcemap: true });
    if (!id.endsWith('.css')) return null;
    const { code } = await transform(source, { loader: 'css', target, minify: true });
    return { code: `export default ${JSON.stringify(code)};`, map: { mappings: '' } };
  },
});

export const emit = (files) => ({
  name: 'emit',
  generateBundle() {
    for (const [fileName, source] of Object.entries(files())) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});

/** Gathers the stylesheets that a bundle holds into one file. */
export const stylesheet = (fileName) => ({
  name: 'stylesheet',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const sheets = ids.filter((id) => id.endsWith('.css')).map((id) => readFileSync(id, 'utf8'));
    this.emitFile({ type: 'asset', fileName, source: sheets.join('\n') });
  },
});

export const executable = () => ({
  name: 'executable',
  writeBundle: ({ file }) => chmodSync(file, 0o755),
});

/** Moving code about wins no bytes once gzipped, and is where a minifier can change a meaning. */
const compress = { passes: 2, inline: 0, reduce_funcs: false, collapse_vars: false };

/**
 * The result is ASCII, so that it reads the same in a page of any encoding. `before` and `after` are
 * put around it as they are. By default `before` is the credit, for a file that starts with it.
 */
export const minify = ({ module = false, before, after = '' } = {}) => ({
  name: 'minify',
  async renderChunk(source, _, { sourcemap }) {
    const preamble = before ?? (source.startsWith(credit) ? `${credit}\n` : '');
    const { code, map } = await swc.minify(source, {
      ecma: 2020,
      module,
      compress,
      mangle: true,
      format: { asciiOnly: true, comments: false, preamble },
      sourceMap: Boolean(sourcemap),
    });
    return { code: code + after, map };
  },
});

/** The options of a build. A file with one of the `preferred` endings stands in for its `.ts`. */
export const bundling = ({ plugins = [], external = [], preferred = [] } = {}) => ({
  plugins: [
    backboneAlone(),
    supportCode(),
    nodeResolve({ browser: true, extensions: [...preferred, '.ts', '.mjs', '.js'] }),
    compile(),
    commonjs({ requireReturnsDefault: 'preferred', include: /node_modules/ }),
    ...plugins,
  ],
  // Looking for links on the way to each import is a third of the work of reading the source.
  preserveSymlinks: true,
  external: [/^node:/, ...external],
  onwarn(warning) {
    const inLibrary = warning.ids?.every((id) => id.includes('node_modules'));
    if (warning.code === 'CIRCULAR_DEPENDENCY' && inLibrary) return;
    throw new Error(warning.message);
  },
});
