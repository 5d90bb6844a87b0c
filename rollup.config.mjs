import { rmSync } from 'node:fs';
import { auto } from './build/auto.js';
import { commonJs, esm, types } from './build/modules.js';
import { bundling, executable } from './build/plugins.js';
import { studio } from './build/studio.js';
import { diagramUmd, fullUmd } from './build/umd.js';

const commandLine = () => ({
  ...bundling({ plugins: [executable()] }),
  input: 'lib/entries/cli.ts',
  output: { file: 'dist/cli.mjs', banner: '#!/usr/bin/env node' },
});

const all = () => [
  fullUmd({ minified: true }),
  diagramUmd(),
  auto(),
  esm(),
  commonJs(),
  commandLine(),
  studio(),
  types(),
];

// ONLY=umd builds the full script-tag bundle unminified, which is enough for most browser tests.
const partial = { umd: () => fullUmd({ minified: false }), auto, studio };
const only = process.env.ONLY;

if (!only) rmSync('dist', { recursive: true, force: true });
if (only === 'auto') rmSync('dist/auto', { recursive: true, force: true });

export default only ? partial[only]() : all();
