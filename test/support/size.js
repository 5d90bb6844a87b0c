import { gzipSync } from 'node:zlib';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The minified code that a user's bundler makes of importing `dragSelect` and nothing else. */
export async function dragSelectAlone() {
  const entry = {
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) =>
      id === 'entry'
        ? `export { dragSelect } from ${JSON.stringify(`${process.cwd()}/dist/esm/entries/index.mjs`)};`
        : null,
  };
  // As package.json tells any bundler, a module that is not used can be left out whole.
  const bundle = await rollup({
    input: 'entry',
    plugins: [entry, nodeResolve({ browser: true }), commonjs()],
    treeshake: { moduleSideEffects: false },
  });
  const { output } = await bundle.generate({ plugins: [terser()] });
  return output[0].code;
}
