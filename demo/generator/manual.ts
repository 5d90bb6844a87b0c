// Reads the manual: its pages, their order and groups as docs/README.md gives them, and its text.

import { readdirSync, readFileSync } from 'node:fs';
import type { Passage } from '../theme/search-index';
import { pageOf, type Page } from './markdown';

interface Entry {
  path: string;
  label: string;
}

interface Group {
  title: string;
  entries: Entry[];
}

interface Manual {
  pages: (Page & { previous?: Entry; next?: Entry })[];
  groups: Group[];
  live: Page['live'];
  passages: Passage[];
}

const CONTENTS = 'docs/index.html';

const ABOUT: Group = {
  title: 'About',
  entries: [
    { path: CONTENTS, label: 'Contents' },
    { path: 'readme.html', label: 'Overview' },
    { path: 'contributing.html', label: 'Contributing' },
  ],
};

/** A page is listed once, under the first heading that links to it. */
function groupsOf(pages: Page[]): Group[] {
  const { sections } = pages.find(({ path }) => path === CONTENTS)!;
  const unlisted = new Set(pages.map(({ path }) => path));
  for (const { path } of ABOUT.entries) unlisted.delete(path);
  const groups = sections.slice(1).map(({ heading, links }) => ({
    title: heading,
    entries: links.filter(({ path }) => unlisted.delete(path)),
  }));
  return [...groups.filter(({ entries }) => entries.length > 0), ABOUT];
}

function passagesOf({ path, title, sections, terms }: Page): Passage[] {
  return [...sections, ...terms].map(({ id, heading, text }, at) => ({
    id: at === 0 ? path : `${path}#${id}`,
    page: title,
    heading,
    text,
  }));
}

export function readManual(): Manual {
  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const files = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];
  const pages = files.map((file) => pageOf(file, readFileSync(file, 'utf8')));
  const groups = groupsOf(pages);
  const order = groups.filter((group) => group !== ABOUT).flatMap(({ entries }) => entries);
  return {
    pages: pages.map((page) => {
      const at = order.findIndex(({ path }) => path === page.path);
      return at < 0 ? page : { ...page, previous: order[at - 1], next: order[at + 1] };
    }),
    groups,
    live: pages.flatMap(({ live }) => live),
    passages: pages.filter(({ path }) => path !== CONTENTS).flatMap(passagesOf),
  };
}
