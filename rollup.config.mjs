import { chmodSync, readFileSync, rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';

// QUICK builds only the full script-tag bundle, unminified: enough for the browser tests.
const quick = Boolean(process.env.QUICK);
// Underscore's modules complete one another when they load, so a user's bundler must keep them.
const { version, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
const modules = ['lib/entries/index.ts', 'lib/entries/engine.ts'];

const target = ['safari15', 'chrome90', 'firefox90'];

/** Strips types and turns a stylesheet into a string. `npm run typecheck` checks the types. */
const compile = () => ({
  name: 'compile',
  async transform(source, id) {
    if (id.endsWith('.ts')) {
      return transform(source, { loader: 'ts', target, sourcefile: id, sourcemap: true });
    }
    if (id.endsWith('.json'))
      return transform(source, { loader: 'json', format: 'esm', sourcemap: true });
    if (!id.endsWith('.css')) return null;
    const { code } = await transform(source, { loader: 'css', target, minify: true });
    return { code: `export default ${JSON.stringify(code)};`, map: { mappings: '' } };
  },
});

/** Keeps bundled libraries from reaching for jQuery or for the page's AMD loader. */
const selfContained = () => ({
  name: 'self-contained',
  transform(source, id) {
    if (!id.includes('node_modules')) return null;
    const blank = (text) => 'undefined'.padEnd(text.length);
    const code = source.replace(/require\('jquery'\)|(?<=typeof )define\b/g, blank);
    return code === source ? null : { code, map: null };
  },
});

/** Nothing can reach our copy's router. It is blanked, not cut, so that source maps still fit. */
const backboneWithoutRouter = () => ({
  name: 'backbone-without-router',
  transform(source, id) {
    if (!/node_modules.backbone.backbone\.js$/.test(id) || id.startsWith('\0')) return null;
    const router = /\/\/ Backbone\.Router\n.*?(?=\/\/ Helpers\n)|(Router|History)\.extend =/gs;
    if (source.match(router)?.length !== 3) throw new Error('Backbone’s source has changed.');
    return { code: source.replace(router, (text) => text.replace(/./g, ' ')), map: null };
  },
});

const emit = (files) => ({
  name: 'emit',
  generateBundle() {
    for (const [fileName, source] of Object.entries(files())) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});

/** Gathers the stylesheets that a bundle holds into one file. */
const stylesheet = (fileName) => ({
  name: 'stylesheet',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const sheets = ids.filter((id) => id.endsWith('.css')).map((id) => readFileSync(id, 'utf8'));
    this.emitFile({ type: 'asset', fileName, source: sheets.join('\n') });
  },
});

const executable = () => ({
  name: 'executable',
  writeBundle: ({ file }) => chmodSync(file, 0o755),
});

const bundling = () => ({
  plugins: [
    selfContained(),
    backboneWithoutRouter(),
    nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
    compile(),
    commonjs({ requireReturnsDefault: 'auto' }),
  ],
  external: [/^node:/],
  onwarn(warning) {
    const inLibrary = warning.ids?.every((id) => id.includes('node_modules'));
    if (warning.code === 'CIRCULAR_DEPENDENCY' && inLibrary) return;
    throw new Error(warning.message);
  },
});

// Rollup's own UMD wrapper calls an anonymous `define`, which throws when a plain script tag
// follows RequireJS. This one is anonymous only where RequireJS itself asked for the file.
// The diagram bundle leaves the global to a full one that came before it.
const umdStart = `/*! svgwire ${version} | MIT | bundled libraries: see THIRD-PARTY-LICENSES.txt */
(function (root) {`;
const umdEnd = `
var previous = root.SvgWire;
SvgWire.noConflict = function () {
  if (root.SvgWire !== SvgWire) return SvgWire;
  if (previous === undefined) delete root.SvgWire;
  else root.SvgWire = previous;
  return SvgWire;
};
if (typeof module === 'object' && module && module.exports && !module.nodeType) {
  module.exports = SvgWire;
  return;
}
if (typeof define === 'function' && define.amd) {
  var script = root.document && root.document.currentScript;
  var give = function () { return SvgWire; };
  if (script && script.hasAttribute('data-requiremodule')) define([], give);
  else define('svgwire', [], give);
}
if (SvgWire.Mapping || !(previous && previous.Mapping)) root.SvgWire = SvgWire;
})(globalThis);`;

const umd = (input, name, plugins = []) => ({
  ...bundling(),
  input,
  output: {
    file: `dist/${name}.umd.js`,
    format: 'iife',
    name: 'SvgWire',
    banner: umdStart,
    footer: umdEnd,
    sourcemap: true,
    plugins: [
      ...plugins,
      !quick && terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: /^! svgwire/ } }),
    ],
  },
});

// One file per module, so that a user's bundler drops what is not imported. npm leaves folders
// named node_modules out of a package, so bundled libraries go to vendor/.
const perModule = (format, extension) => ({
  dir: `dist/${format}`,
  format,
  preserveModules: true,
  preserveModulesRoot: 'lib',
  exports: 'named',
  entryFileNames: ({ name }) => `${name.replace(/.*node_modules\//, 'vendor/')}.${extension}`,
});

const everything = umd('lib/entries/script-tag.ts', 'svgwire', [
  stylesheet('svgwire.css'),
  // The package is ESM, but `require` must read the .js files in dist/ as CommonJS.
  emit(() => ({
    'mapping.schema.json': readFileSync('docs/mapping.schema.json', 'utf8'),
    'package.json': JSON.stringify({ type: 'commonjs', sideEffects }),
  })),
]);

// The types for `import` pass on those for `require`, so a program that does both sees one set.
const types = {
  input: { index: modules[0], engine: modules[1] },
  plugins: [
    dts({ compilerOptions: { noEmit: false, stripInternal: true } }),
    emit(() => ({
      'index.d.mts': "export * from './index.js';\nexport as namespace SvgWire;\n",
      'engine.d.mts': "export * from './engine.js';\n",
      'styles.d.ts': 'export {};\n',
    })),
  ],
  external: [/\.css$/, 'backbone'],
  output: {
    dir: 'dist/types',
    chunkFileNames: 'shared.d.ts',
    // Backbone's types need the DOM's, even in a program for Node.
    banner: '/// <reference lib="dom" />',
  },
};

const builds = () => [
  everything,
  umd('lib/entries/script-tag-diagram.ts', 'svgwire-diagram'),
  {
    ...bundling(),
    input: modules,
    plugins: [
      ...bundling().plugins,
      license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } }),
    ],
    output: [perModule('esm', 'mjs'), perModule('cjs', 'js')],
  },
  {
    ...bundling(),
    input: 'lib/entries/cli.ts',
    output: { file: 'dist/cli.mjs', banner: '#!/usr/bin/env node' },
    plugins: [...bundling().plugins, executable()],
  },
  types,
];

if (!quick) rmSync('dist', { recursive: true, force: true });

export default quick ? everything : builds();
