import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { expect } from 'chai';
import { rollup } from 'rollup';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

describe('The gzipped size', () => {
  // The aims are 90 and 145 kB, and are not met: see docs/performance.md. These stop any growth.
  for (const [name, ceiling] of Object.entries({ 'svgwire-diagram': 127_000, svgwire: 197_500 })) {
    it(`of ${name}.umd.js stays under ${ceiling} bytes`, () => {
      expect(gzipped(readFileSync(`dist/${name}.umd.js`))).to.be.below(ceiling);
    });
  }

  it('of dragSelect alone is at most 10 kB', async () => {
    const entry = {
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) =>
        id === 'entry'
          ? `export { dragSelect } from ${JSON.stringify(`${process.cwd()}/dist/esm/index.mjs`)};`
          : null,
    };
    // As package.json tells any bundler, a module that is not used can be left out whole.
    const bundle = await rollup({
      input: 'entry',
      plugins: [entry],
      treeshake: { moduleSideEffects: false },
    });
    const { output } = await bundle.generate({ plugins: [terser()] });
    expect(gzipped(output[0].code)).to.be.within(5000, 10_000);
  });
});
