// The search for unused files, exports and packages.
export default {
  entry: [
    'lib/entries/*.ts',
    'lib/entries/auto/svgwire.ts',
    // The build puts each in the place of its `.ts`.
    'lib/**/*.auto.ts',
    // The build cuts it into the support code of exported mappings.
    'lib/engine/export/javascript/support/index.ts',
    'demo/*/main.ts',
    'test/**/*.test.js',
    // These are run or bundled by their paths.
    'test/bench/*.bench.js',
    'test/bench/mapper/{jointjs,react-flow,svgwire}.js',
    'test/engine/meet-limits.js',
  ],
  project: ['{lib,demo}/**/*.ts', '{build,test}/**/*.js'],
  // A type that an exported function takes or gives is part of its signature.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: [
    // Test pages load these by their addresses.
    'axe-core',
    'bootstrap',
    'bootstrap3',
    'jquery',
    // The site's stylesheet names its file.
    '@fontsource-variable/inter',
  ],
  // The benchmarks' peers are in test/bench/package.json.
  ignoreIssues: { 'test/bench/**': ['unlisted'] },
  ignoreBinaries: ['xmllint', 'soffice', 'java'],
};
