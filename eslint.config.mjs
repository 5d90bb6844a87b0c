import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import compat from 'eslint-plugin-compat';
import esX from 'eslint-plugin-es-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Safari 15, Chrome 90 and Firefox 90 have all of ES2021 but the lookbehind. The build rewrites newer
// syntax for them. It cannot rewrite a regular expression or supply a built-in.
const rewrittenByBuild = /class-|private-in|top-level-await/;
const newerRules = Object.keys(esX.configs['flat/restrict-to-es2021'].rules)
  .filter((rule) => !rewrittenByBuild.test(rule))
  .concat('es-x/no-regexp-lookbehind-assertions');

const oldBrowsers = {
  files: ['lib/**/*.ts'],
  ignores: ['lib/hosts/cli/**', 'lib/entries/cli.ts'],
  plugins: { 'es-x': esX, compat },
  settings: { browsers: ['safari 15', 'chrome 90', 'firefox 90'] },
  rules: {
    ...Object.fromEntries(newerRules.map((rule) => [rule, 'error'])),
    // Without types, the plug-in sees this method only on a literal.
    'no-restricted-syntax': [
      'error',
      {
        selector: 'CallExpression > MemberExpression.callee[property.name="at"]',
        message: 'Safari 15 has no at(). Use itemAt or lastOf from base/built-ins.',
      },
      {
        selector: 'ChainExpression CallExpression > SpreadElement:not(:last-child)',
        message: 'Chrome 90 throws where a call after ?. has a spread before its last argument.',
      },
    ],
    'compat/compat': 'error',
  },
};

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
  oldBrowsers,
  {
    files: ['lib/{formats,engine,models}/**', 'lib/hosts/calculate/**', 'lib/features/formulas/**'],
    rules: { 'no-restricted-globals': ['error', ...dom] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.mocha, SvgWire: 'readonly', d: 'readonly' } },
  },
);
