// Turns one file of the manual into a page's HTML, its outline and its text for the search.

import { posix } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import { codeBlock } from './code';

/** What stands under one heading. */
interface Section {
  level: number;
  id: string;
  heading: string;
  text: string;
  /** The pages that it links to, by their paths in the site. */
  links: { path: string; label: string }[];
}

/** A table's row that explains a name in code, such as a setting. The search leads straight to it. */
interface Term {
  id: string;
  heading: string;
  text: string;
}

/** A block that is fenced as `html live`, and the path of the page that runs it. */
interface LiveExample {
  path: string;
  title: string;
  code: string;
  loadsLibrary: boolean;
}

export interface Page {
  path: string;
  title: string;
  html: string;
  sections: Section[];
  terms: Term[];
  live: LiveExample[];
}

/** Files whose path in the site is not simply their own, with `.html` for `.md`. */
const MOVED: Record<string, string> = {
  'README.md': 'readme.html',
  'CONTRIBUTING.md': 'contributing.html',
  'docs/README.md': 'docs/index.html',
  LICENSE: 'LICENSE.txt',
};

const markdown = new MarkdownIt({ html: true });
const { rules } = markdown.renderer;
const { escapeHtml } = markdown.utils;

const pathInSite = (file: string): string => MOVED[file] ?? file.replace(/\.md$/, '.html');
const addressOf = (path: string, from: Page): string =>
  posix.relative(posix.dirname(from.path), path);

const textOf = (tokens: Token[]): string =>
  tokens
    .filter(({ type }) => ['text', 'code_inline', 'softbreak'].includes(type))
    .map(({ type, content }) => (type === 'softbreak' ? ' ' : content))
    .join('');

rules.table_open = () => '<div class="table scrolls"><table>';
rules.table_close = () => '</table></div>';

rules.fence = (tokens, at, _options, page: Page) => {
  const { info, content: code } = tokens[at]!;
  const [language, ...flags] = info.trim().split(/\s+/);
  if (!flags.includes('live')) return codeBlock(code, language);
  const number = page.live.length + 1;
  const path = `docs/examples/live-${posix.basename(page.path, '.html')}-${number}.html`;
  const title = `${page.title}: example ${number}`;
  const loadsLibrary = /<script[^>]*\bsrc="[^"]*svgwire/.test(code);
  page.live.push({ path, title, code, loadsLibrary });
  const address = addressOf(path, page);
  return `<div class="live">
    <p class="bar">Live example <a href="${address}">Open by itself</a></p>
    <iframe src="${address}" title="${escapeHtml(title)}" loading="lazy"></iframe>
    ${codeBlock(code, language)}</div>`;
};

/** Points the links of a line at the site's pages, and gives them. */
function relink(line: Token[], file: string, page: Page): Section['links'] {
  return line.flatMap((token, at) => {
    const [, target, hash = ''] = /^([^#:]+)(#.*)?$/.exec(token.attrGet('href') ?? '') ?? [];
    if (!target) return [];
    const path = pathInSite(posix.join(posix.dirname(file), target));
    token.attrSet('href', addressOf(path, page) + hash);
    // A tutorial's reader is to save its files, and a browser would only show a drawing.
    if (file.startsWith('docs/tutorial-') && path.startsWith('docs/examples/'))
      token.attrSet('download', '');
    const end = line.findIndex(({ type }, index) => index > at && type === 'link_close');
    return [{ path, label: textOf(line.slice(at, end)) }];
  });
}

/** Gives each row that starts with code an id. Also gives the lines that those rows hold. */
function termsIn(tokens: Token[]): { terms: Term[]; lines: Set<Token> } {
  const slugger = new Slugger();
  const lines = new Set<Token>();
  const terms = tokens.flatMap((row, at) => {
    if (row.type !== 'tr_open' || tokens[at + 1]!.type !== 'td_open') return [];
    const end = tokens.findIndex(({ type }, index) => index > at && type === 'tr_close');
    const cells = tokens.slice(at, end).filter(({ type }) => type === 'inline');
    if (cells[0]!.children![0]?.type !== 'code_inline') return [];
    for (const cell of cells) lines.add(cell);
    const [heading = '', ...others] = cells.map(({ children }) => textOf(children!));
    const id = slugger.slug(`row ${heading.replace(/\(.*/, '').trim()}`);
    row.attrSet('id', id);
    return [{ id, heading, text: others.filter(Boolean).join(' · ') }];
  });
  return { terms, lines };
}

export function pageOf(file: string, source: string): Page {
  const tokens = markdown.parse(source, {});
  const { terms, lines: inTerms } = termsIn(tokens);
  const page: Page = { path: pathInSite(file), title: '', html: '', sections: [], terms, live: [] };
  const slugger = new Slugger();
  tokens.forEach((line, at) => {
    const { children } = line;
    if (!children) return;
    const opener = tokens[at - 1]!;
    const text = textOf(children);
    const links = relink(children, file, page);
    const section = page.sections[page.sections.length - 1];
    if (opener.type === 'heading_open') {
      const id = slugger.slug(text);
      opener.attrSet('id', id);
      page.sections.push({ level: Number(opener.tag[1]), id, heading: text, text: '', links: [] });
    } else if (section) {
      if (!inTerms.has(line)) section.text += `${text} `;
      section.links.push(...links);
    }
  });
  if (page.sections[0]?.level !== 1) throw new Error(`${file} does not start with a title.`);
  page.title = page.sections[0].heading;
  page.html = markdown.renderer.render(tokens, markdown.options, page);
  return page;
}
