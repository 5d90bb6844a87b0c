import { readFileSync } from 'node:fs';

/** The code block of a page in docs/ whose first line is a comment with this file name. */
export function recipe(page, name) {
  const blocks = readFileSync(`docs/${page}.md`, 'utf8').split(/^```.*\n/m);
  const found = blocks.find((block) => /^(?:\/\/|<!--) (\S+)/.exec(block)?.[1] === name);
  if (!found) throw new Error(`docs/${page}.md has no recipe named ${name}.`);
  return found;
}
