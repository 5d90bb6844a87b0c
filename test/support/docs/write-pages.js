// `npm run docs`: rewrites the pages of the manual that are generated from the code.
import { writeFileSync } from 'node:fs';
import { errorPage } from './error-page.js';
import { operatorPage } from './operator-page.js';
import { settingsPage } from './settings-page.js';

const pages = { errors: errorPage, operators: operatorPage, settings: settingsPage };

for (const [name, textOf] of Object.entries(pages)) {
  writeFileSync(`docs/${name}.md`, await textOf());
}
