// One HTML file that holds a drawing, its settings and the library, and so works from a disk.

import { dataUrl } from '../data-url';
import type { DrawingFile, Feed } from '../models/work';
import { givesJson } from './gives-json';
import { builtText, libraryFor } from './library';
import { asHtml, asScript, asSettings, feedAttributes } from './markup';

export const BUNDLE = 'svgwire-diagram.umd.js';

/** What is taken away. */
export interface Product {
  file: DrawingFile;
  settings: object;
  feed?: Feed;
  /** Whether some field shows HTML. */
  showsHtml: boolean;
}

/** The drawing and its legend fit the window, whether they are wide or tall. */
const STYLE = `body { margin: 0; background: #fff; font-family: system-ui, sans-serif }
svg-wire { box-sizing: border-box; max-width: 1400px; height: 100vh; margin: auto; padding: 16px }`;

export const stemOf = ({ name }: DrawingFile): string => name.replace(/\.\w+$/, '');

async function elementOf({ file, settings }: Product, attributes: string): Promise<string> {
  const src = await dataUrl(file.bytes, 'image/svg+xml');
  return `<svg-wire${attributes} src="${src}">\n${asSettings(settings)}\n</svg-wire>`;
}

const pageOf = ({ file }: Product, element: string, library: string): string => `<!doctype html>
<html lang="${asHtml(document.documentElement.lang)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asHtml(stemOf(file))}</title>
<style>
${STYLE}
</style>
${element}
${asScript(library)}
`;

/** With only the features that it uses. It has no menu, whose entries need many more. */
export async function leanPage(product: Product): Promise<string> {
  const { feed, showsHtml } = product;
  // The sanitiser is asked for when the first HTML comes. It is a part of `parse-svg`.
  const features = [feed && 'feed', showsHtml && 'parse-svg'].filter(
    (name) => typeof name === 'string',
  );
  const documents = feed !== undefined && !(await givesJson(feed.url));
  const body = await elementOf(product, ' menu="false"');
  const library = await libraryFor(body, { features, documents });
  return pageOf(product, await elementOf(product, ` menu="false"${feedAttributes(feed)}`), library);
}

/** With every feature, and the menu. */
export async function fullPage(product: Product): Promise<string> {
  const element = await elementOf(product, feedAttributes(product.feed));
  return pageOf(product, element, await builtText(BUNDLE));
}
