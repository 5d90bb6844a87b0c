// The builds for bundlers and for Node, and their types.

import { dts } from 'rollup-plugin-dts';
import { ESM_ONLY } from './dependencies.js';
import { onDemandCopy, onDemandCopyOf } from './on-demand.js';
import { bundling, emit, manifest } from './plugins.js';

const names = ['index', 'core', 'features', 'engine', 'export'];
const entries = Object.fromEntries(names.map((name) => [name, `lib/entries/${name}.ts`]));
const dependencies = Object.keys(manifest.dependencies);

// One file per module, so that a user's bundler drops what is not imported. npm leaves folders
// named node_modules out of a package, so copied libraries go to vendor/.
const perModule = (format, extension, { input, ...options }) => ({
  ...bundling(options),
  input,
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'lib',
    exports: 'named',
    // A bundler may answer `require` with a library's ES module, whose function is its `default`.
    interop: 'compat',
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules\//, 'vendor/')}.${extension}`,
  },
});

export const esm = () =>
  perModule('esm', 'mjs', {
    input: [
      entries.index,
      entries.engine,
      entries.export,
      ...[entries.core, entries.features].map(onDemandCopyOf),
    ],
    external: dependencies,
    plugins: [onDemandCopy()],
  });

export const commonJs = () =>
  perModule('cjs', 'js', {
    input: Object.values(entries),
    external: dependencies.filter((name) => !ESM_ONLY.includes(name)),
  });

// The types for `import` pass on those for `require`, so a program that does both sees one set.
const forImport = () => ({
  ...Object.fromEntries(names.map((name) => [`${name}.d.mts`, `export * from './${name}.js';\n`])),
  'index.d.mts': "export * from './index.js';\nexport as namespace SvgWire;\n",
  'styles.d.ts': 'export {};\n',
});

export const types = () => ({
  input: entries,
  plugins: [dts({ compilerOptions: { noEmit: false, stripInternal: true } }), emit(forImport)],
  external: [/\.css$/, 'backbone'],
  output: {
    dir: 'dist/types',
    chunkFileNames: 'shared-[name].d.ts',
    // Backbone's types need the DOM's, even in a program for Node.
    banner: '/// <reference lib="dom" />',
  },
});
