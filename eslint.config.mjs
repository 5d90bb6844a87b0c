import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from the rows above its own.
const layers = [
  ['base'],
  ['formats'],
  ['engine'],
  ['gestures', 'models', 'drawing'],
  ['views'],
  ['features'],
  ['hosts'],
  ['entries'],
];

const oneWayImports = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const barred = layers.slice(depth).flat();
    const names = barred.filter((name) => name !== folder).join('|');
    const patterns = [
      { regex: `^(\\.\\./)+(${names})/`, message: `${folder}/ may import only lower layers.` },
    ];
    return {
      files: [`lib/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

const dom = ['window', 'document', 'navigator', 'DOMParser', 'XMLSerializer', 'Element'];

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-nested-ternary': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  oneWayImports,
  {
    files: ['lib/{formats,engine,models}/**'],
    rules: { 'no-restricted-globals': ['error', ...dom] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.mocha, SvgWire: 'readonly', d: 'readonly' } },
  },
);
