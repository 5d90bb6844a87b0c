import { execSync } from 'node:child_process';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../sites');
let installed = false;

/** A `before` hook that installs the old libraries and the bundlers, unless they are there. */
export function installSites() {
  if (!installed) execSync('npm run setup:sites', { stdio: 'pipe' });
  installed = true;
}

/** Where a file of one of those packages is on disk. */
export const sitePath = (path = '') => join(folder, 'node_modules', path);

const from = (path) => `/test/sites/node_modules/${path}`;

/** Their addresses on the test server. */
export const libraries = {
  jquery1: from('jquery1/dist/jquery.js'),
  jquery3: '/node_modules/jquery/dist/jquery.js',
  jquery4: from('jquery4/dist/jquery.js'),
  jquery4slim: from('jquery4/dist/jquery.slim.js'),
  jqueryUi: from('jquery-ui-dist/jquery-ui.js'),
  jqueryUiCss: from('jquery-ui-dist/jquery-ui.css'),
  lodash: from('lodash/index.js'),
  backbone11: from('backbone/backbone.js'),
  backbone13: from('backbone13/backbone.js'),
  backbone16: '/node_modules/backbone/backbone.js',
  d3: from('d3/d3.js'),
  bootstrap: '/node_modules/bootstrap3/dist/js/bootstrap.js',
  bootstrapCss: '/node_modules/bootstrap3/dist/css/bootstrap.css',
  papa: '/node_modules/papaparse/papaparse.js',
  purify: '/node_modules/dompurify/dist/purify.js',
  requirejs: from('requirejs/require.js'),
  angular: from('angular/angular.js'),
  svgwire: '/dist/svgwire.umd.js',
  diagram: '/dist/svgwire-diagram.umd.js',
};

/** Script tags for these libraries, in order. */
export const scripts = (...names) =>
  names.map((name) => `<script src="${libraries[name]}" charset="utf-8"></script>`).join('');
