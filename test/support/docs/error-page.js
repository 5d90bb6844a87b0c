// The text of docs/errors.md, from the comments on the codes in lib/base/codes.
import { readFileSync } from 'node:fs';
import { format } from 'prettier';

const DECLARATION = /^ {2}\/\*\*([^]*?)\*\/\n {2}'?([a-z-]+)'?: (.*);$/gm;
const NOTES = {
  "'error'": '',
  "'warning'": ' (warning)',
  "'error' | 'warning'": ' (error or warning)',
};

const sourceOf = (name) => readFileSync(`lib/base/codes/${name}.ts`, 'utf8');

function groupIn(source) {
  const [, title] = /^\/\*\* (.*) \*\/$/m.exec(source);
  const codes = [...source.matchAll(DECLARATION)].map(([, comment, code, severity]) => {
    const [meaning, remedy] = comment.replace(/\n +\*/g, '').split('@remedy');
    if (!remedy) throw new Error(`The comment on "${code}" has no @remedy.`);
    return { code, note: NOTES[severity], meaning: meaning.trim(), remedy: remedy.trim() };
  });
  return { title, codes };
}

/** The declared codes, as groups of `{ title, codes }`. */
export function codeGroups() {
  const imports = [...sourceOf('codes').matchAll(/ from '\.\/(.+)'/g)];
  return imports.map(([, name]) => groupIn(sourceOf(name)));
}

function section({ title, codes }) {
  const rows = codes.map(
    ({ code, note, meaning, remedy }) => `| \`${code}\`${note} | ${meaning} | ${remedy} |`,
  );
  return `## ${title}\n\n| Code | What it means | What to do |\n|-|-|-|\n${rows.join('\n')}\n`;
}

const INTRODUCTION = `<!-- Written by "npm run docs" from lib/base/codes. Edit that instead. -->

# Errors and warnings

When svgwire cannot use a file, a formula or an option, it gives you an \`SvgWireError\`. The \`message\` is for people, and names the cause. The \`code\` is for programs: it stays the same from release to release, and this page lists them all.

\`\`\`js
import { readSchema, SvgWireError } from 'svgwire/engine';

try {
  readSchema('{"price": }', { format: 'json' });
} catch (error) {
  if (!(error instanceof SvgWireError)) throw error;
  console.log(error.code, error.place); // bad-json { line: 1, column: 11 }
}
\`\`\`

\`place\` has whichever of these are known: \`file\`, \`line\`, \`column\`, \`position\` (in a formula, from 0), \`record\` (from 1), \`field\` (of the source) and \`path\` (in the target).

Functions throw their errors. A [diagram](diagram.md) reports through its events \`error\` and \`warning\`, and goes on working after a warning. A mapping's \`problems()\` uses the same codes. The warnings that \`onWarning\` gets while a document is read or mapped are plain sentences, with no code.
`;

export function errorPage() {
  const text = [INTRODUCTION, ...codeGroups().map(section)].join('\n');
  return format(text, { parser: 'markdown', printWidth: 100, singleQuote: true });
}
