import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const tokensOf = (file) => new MarkdownIt().parse(readFileSync(file, 'utf8'), {});

function anchorsOf(file) {
  const slugger = new GithubSlugger();
  return tokensOf(file)
    .filter((_, at, all) => all[at - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')));
}

const linksOf = (file) =>
  tokensOf(file)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^https?:/.test(link));

/** Every link between the Markdown files of a package's folder, as `{ page, link, isDead }`. */
export function linksIn(folder) {
  const pages = ['.', 'docs']
    .flatMap((each) => readdirSync(join(folder, each)).map((name) => join(folder, each, name)))
    .filter((path) => path.endsWith('.md'));
  const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
  return pages.flatMap((page) =>
    linksOf(page).map((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? join(dirname(page), path) : page;
      const isFound = anchor ? anchors.get(target)?.includes(anchor) : existsSync(target);
      return { page, link, isDead: !isFound };
    }),
  );
}
