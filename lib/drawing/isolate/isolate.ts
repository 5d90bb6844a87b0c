// A drawing is shown in the page itself, with no frame or shadow root around it, so that the page's
// CSS, scripts and forms reach its fields. This folder keeps the two apart by rewriting the drawing.
// Afterwards nothing in it runs, it loads only from allowed origins, and its ids, selectors, fonts
// and keyframes reach neither the page nor another drawing.

import { withParts } from '../../base/on-demand';
import { cssPart } from '../parts';
import { claimClashingIds, renameIds } from './ids';
import { linkedFilesPart } from './linked-files-part';
import { takeOutsideUses } from './outside-uses';
import { rewriteReferences } from './references';
import { sanitizeDrawing } from './sanitize';
import type { Scope } from './scope';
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

  const usesByFile = takeOutsideUses(root);
  if (usesByFile.size === 0) return sheets;
  const { inlineLinkedFiles } = await withParts(() => linkedFilesPart.get());
  const chain = [...linkedFrom, scope.url];
  return [...sheets, ...(await inlineLinkedFiles(root, scope, { usesByFile, chain, isolate }))];
}

/** Gives the function that writes the sheets out, once it is known which ids are renamed. */
async function prepareSheets(sources: SheetSource[], scope: Scope): Promise<() => string[]> {
  if (sources.length === 0) return () => [];
  const css = await withParts(() => cssPart.get());
  return css.prepareSheets(sources, scope);
}
