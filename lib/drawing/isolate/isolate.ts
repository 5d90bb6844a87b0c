// A drawing is shown in the page itself, with no frame or shadow root around it, so that the page's
// CSS, scripts and forms reach its fields. This folder keeps the two apart by rewriting the drawing.
// Afterwards nothing in it runs, it loads only from allowed origins, and its ids, selectors, fonts
// and keyframes reach neither the page nor another drawing.

import { SVG } from '../../base/namespaces';
import { withParts } from '../../base/on-demand';
import type { Download } from '../download';
import { checkLimit } from '../limits';
import { cssPart } from '../parts';
import { checkCopies } from '../read/copies';
import { parseDrawing } from '../read/parse';
import { svgText } from '../read/text';
import { claimClashingIds, renameIds } from './ids';
import { takeOutsideUses, type OutsideUse } from './outside-uses';
import { rewriteReferences } from './references';
import { sanitizeDrawing } from './sanitize';
import { Scope } from './scope';
import { takeSheets, type SheetSource } from './sheet-sources';
import { shield } from './shield';
import { restoreStyleAttributes } from './style-attributes';

interface Isolation {
  /** Sheets that the page gives the drawing, after its own. */
  given?: SheetSource[];
  /** For a file that a `use` refers to: the files that led to it. */
  linkedFrom?: string[];
}

/** Makes a parsed file safe to put in a page, and gives the stylesheets to show it with. */
export async function isolate(
  root: SVGSVGElement,
  scope: Scope,
  { given = [], linkedFrom = [] }: Isolation = {},
): Promise<string[]> {
  const writeSheets = await prepareSheets([...takeSheets(root, scope), ...given], scope);
  await withParts(() => sanitizeDrawing(root));

  const elements = [root, ...root.querySelectorAll('*')];
  const ids = elements.map((element) => element.getAttribute('id'));
  await withParts(() => rewriteReferences(elements, ids, scope));
  restoreStyleAttributes(root);

  if (linkedFrom.length === 0) claimClashingIds(root, ids, scope);
  // A linked file ends up inside the drawing, where any of its ids might clash.
  else ids.forEach((id) => id && scope.ownId(id));
  const sheets = writeSheets();
  renameIds(elements, ids, scope);

  if (sheets.length > 0) {
    for (const element of elements) element.setAttribute(scope.marker, '');
  }
  root.setAttribute('data-sw-root', '');
  shield(root);
  return [...sheets, ...(await inlineLinkedFiles(root, scope, [...linkedFrom, scope.url]))];
}

/** Gives the function that writes the sheets out, once it is known which ids are renamed. */
async function prepareSheets(sources: SheetSource[], scope: Scope): Promise<() => string[]> {
  if (sources.length === 0) return () => [];
  const css = await withParts(() => cssPart.get());
  return css.prepareSheets(sources, scope);
}

/**
 * Browsers neither sanitise a `use` of another file nor allow one across origins. So each such file
 * is isolated too, and put into the drawing. Gives the stylesheets of those files.
 */
async function inlineLinkedFiles(
  root: SVGSVGElement,
  { resources, followsSystem }: Scope,
  chain: string[],
): Promise<string[]> {
  const usesByFile = takeOutsideUses(root);
  if (usesByFile.size === 0) return [];

  async function inline(address: string, file: Download, uses: OutsideUse[]): Promise<string[]> {
    const { bytes: content, charset, url } = file;
    const { tally } = resources;
    const linked = await withParts(() => parseDrawing(svgText({ content, charset }, tally), tally));
    linked.id ||= 'root';
    const rootId = linked.id;
    const scope = new Scope(url, resources, { followsSystem });
    const sheets = await isolate(linked, scope, { linkedFrom: [...chain, address] });
    root.appendChild(root.ownerDocument.createElementNS(SVG, 'defs')).append(linked);
    for (const { use, id } of uses) use.setAttribute('href', `#${scope.ownId(id || rootId)}`);
    return sheets;
  }

  const loads = [...usesByFile]
    .filter(([address]) => !chain.includes(address) && !/^data:/i.test(address))
    .map(([address, uses]) => resources.load(address, (file) => inline(address, file, uses)));
  const sheetsOfFiles = await Promise.all(loads);
  // Files that are each within the limits can multiply each other.
  checkLimit('elements', root.querySelectorAll('*').length);
  checkCopies(root);
  return sheetsOfFiles.flatMap((sheets) => sheets ?? []);
}
