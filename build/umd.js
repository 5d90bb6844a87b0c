import { readFileSync } from 'node:fs';
import license from 'rollup-plugin-license';
import { bundling, credit, emit, manifest, minify, stylesheet } from './plugins.js';

// Rollup's own UMD wrapper calls an anonymous `define`, which throws when a plain script tag
// follows RequireJS. This one is anonymous only where RequireJS itself asked for the file.
// The diagram bundle leaves the global to a full one that came before it.
const umdStart = `${credit}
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

// Tools tell a file's format by the wrapper's words, so it is not minified.
const wrapped = (minified, plugins) =>
  minified
    ? { plugins: [...plugins, minify({ before: `${umdStart}\n`, after: umdEnd })] }
    : { plugins, banner: umdStart, footer: umdEnd };

const umd = (input, name, { minified = true, plugins = [], inputPlugins } = {}) => ({
  ...bundling({ plugins: inputPlugins }),
  input,
  output: {
    file: `dist/${name}.umd.js`,
    format: 'iife',
    name: 'SvgWire',
    sourcemap: true,
    ...wrapped(minified, plugins),
  },
});

// This bundle holds every library that any build does.
const licences = () => license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } });

const companions = () => [
  stylesheet('svgwire.css'),
  emit(() => ({
    'mapping.schema.json': readFileSync('docs/mapping.schema.json', 'utf8'),
    // The package is ESM, but `require` must read the .js files in dist/ as CommonJS.
    'package.json': JSON.stringify({ type: 'commonjs', sideEffects: manifest.sideEffects }),
  })),
];

export const fullUmd = ({ minified }) =>
  umd('lib/entries/script-tag.ts', 'svgwire', {
    minified,
    plugins: companions(),
    inputPlugins: [licences()],
  });

export const diagramUmd = () => umd('lib/entries/script-tag-diagram.ts', 'svgwire-diagram');
