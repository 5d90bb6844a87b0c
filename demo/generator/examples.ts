// Reads the examples that demo/examples/examples.json lists.

import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { StudioExample } from '../theme/open-in-studio';

interface Listed {
  /** Its page is `NAME.html`. */
  name: string;
  title: string;
  about: string;
  /** The page of the manual that explains it. */
  guide: string;
  /** The drawing comes first. */
  files: string[];
  /** What the studio listens to, in place of the page's own feed or script. */
  feed?: string;
}

interface Example extends Listed {
  /** A page of a few lines stands above the other sources, and is not one of them. */
  tags?: string;
  sources: { file: string; language: string; text: string }[];
  studio?: StudioExample;
}

const FEW_LINES = 5;

const read = (file: string): string => readFileSync(`demo/examples/${file}`, 'utf8');

/** The part of a page that makes the example: its body, as it would be beside the folder `auto`. */
function bodyOf(html: string): string {
  const body = /<body>\n(.*)\n\s*<\/body>/s.exec(html)![1]!;
  return body.replace(/^ {4}/gm, '').replace('"../auto/', '"auto/');
}

/** The studio keeps all in one piece of work, so a stylesheet and a table's rows are put inside. */
function forStudio({ files, feed }: Listed): StudioExample | undefined {
  const [name, ...others] = files;
  if (!name) return undefined;
  const styles = others.filter((file) => file.endsWith('.css')).map(read);
  const ending = styles.map((style) => `<style>${style}</style>`).join('') + '</svg>';
  const settingsFile = name.replace(/\.svg$/, '.json');
  const hasSettings = others.includes(settingsFile) && settingsFile !== feed;
  const withRows = (key: string, value: string): string => (key === 'rows' ? read(value) : value);
  return {
    name,
    drawing: read(name).replace('</svg>', ending),
    settings: hasSettings ? JSON.parse(read(settingsFile), withRows) : undefined,
    feed,
  };
}

/** Drawings come last, since they are long and tell the least. */
function sourcesOf({ name, files }: Listed): Pick<Example, 'tags' | 'sources'> {
  const body = bodyOf(read(`${name}.html`));
  const isDrawing = (file: string): number => Number(file.endsWith('.svg'));
  const sources = [...files]
    .sort((one, other) => isDrawing(one) - isDrawing(other))
    .map((file) => ({ file, language: extname(file).slice(1), text: read(file) }));
  if (files.length > 0 && body.split('\n').length <= FEW_LINES) return { tags: body, sources };
  return { sources: [{ file: `${name}.html`, language: 'html', text: body }, ...sources] };
}

export function readExamples(): Example[] {
  const listed: Listed[] = JSON.parse(read('examples.json'));
  return listed.map((example) => ({
    ...example,
    ...sourcesOf(example),
    studio: forStudio(example),
  }));
}
