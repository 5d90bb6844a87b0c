// The fenced blocks of the manual. A page is named as in docs/, without `.md`; `README` and
// `CONTRIBUTING` are those at the top. A test claims a block by asking for it here with literal
// strings, which `unclaimedBlocks` finds in the test's source.
import { readdirSync, readFileSync } from 'node:fs';

const TOP_PAGES = ['README', 'CONTRIBUTING'];
const FENCED = /^( *)```(.*)\n([^]*?)^\1```$/gm;
const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g;
const CLAIM = new RegExp(
  String.raw`\b(block|everyBlock|recipe)\(((?:${STRING.source}|[\s,[\]])+)\)`,
  'g',
);

/** Every page. The contents, docs/README.md, has no blocks and is left out. */
export function pages() {
  const names = readdirSync('docs').flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
  return [...TOP_PAGES, ...names.filter((name) => !TOP_PAGES.includes(name))];
}

export function pageText(page) {
  return readFileSync(TOP_PAGES.includes(page) ? `${page}.md` : `docs/${page}.md`, 'utf8');
}

/**
 * The blocks of a page, as `{ page, line, info, code }`. `info` is what follows the opening fence,
 * such as `js` or `html live`. This claims nothing.
 */
export function blocksOf(page) {
  const text = pageText(page);
  return [...text.matchAll(FENCED)].map(({ 1: indent, 2: info, 3: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    info,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

function onlyBlockWith(page, text) {
  const found = blocksOf(page).filter(({ code }) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} blocks of ${page}.md have "${text}".`);
  return found[0];
}

/** Claims the only block of a page that has this text, and gives its code. */
export function block(page, text) {
  return onlyBlockWith(page, text).code;
}

/**
 * Claims and gives all blocks of one kind, for a test that runs each of them:
 * `everyBlock('html live')` of every page, `everyBlock('js', 'xml', 'yaml')` of those named.
 */
export function everyBlock(info, ...named) {
  const chosen = named.length > 0 ? named : pages();
  return chosen.flatMap(blocksOf).filter((each) => each.info === info);
}

/** The file name in the comment on a block's first line, if it has one. */
function nameOf({ code }) {
  return /^(?:\/\/|<!--) (\S+)/.exec(code)?.[1];
}

const claimedBy = {
  block: (page, text) => [onlyBlockWith(page, text)],
  everyBlock,
  recipe: (page, name) => blocksOf(page).filter((each) => nameOf(each) === name),
};

function claimsIn(source) {
  return [...source.matchAll(CLAIM)].flatMap(([, call, list]) => {
    const strings = (list.match(STRING) ?? []).map((literal) =>
      literal.slice(1, -1).replace(/\\(.)/g, (_, sign) => (sign === 'n' ? '\n' : sign)),
    );
    return claimedBy[call](...strings);
  });
}

function testFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testFiles(path);
    return path.endsWith('.test.js') ? [path] : [];
  });
}

/** The blocks that no test file asks for, as `page.md:line`. */
export function unclaimedBlocks() {
  const place = ({ page, line }) => `${page}.md:${line}`;
  const claimed = new Set(
    testFiles('test')
      .map((file) => readFileSync(file, 'utf8'))
      .filter((source) => /\/(blocks|recipes)\.js'/.test(source))
      .flatMap(claimsIn)
      .map(place),
  );
  return pages()
    .flatMap(blocksOf)
    .map(place)
    .filter((each) => !claimed.has(each));
}
