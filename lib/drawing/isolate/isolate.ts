import { addTo } from '../../base/add-to';
import { SVG, XLINK } from '../../base/namespaces';
import { checkCopies } from './copies';
import { claimNames, scopeSheet } from './css/rules';
import { takeSheets, type Sheet } from './css/sheets';
import { checkLimit } from '../limits';
import { decodeFragment, hrefOf, normalize } from '../read/normalize';
import { parseDrawing } from '../read/parse';
import { rewriteReferences } from './references';
import { sanitizeDrawing } from './sanitize';
import { Scope } from './scope';
import { shield } from './shield';
import { svgText } from '../read/text';

/** An id is a global too, and scripts test for these to tell how they were loaded. */
const SNIFFED = /^(module|exports|define|require|global|process|jQuery|\$|_|SvgWire|Backbone|d3)$/;

interface Isolation {
  /** Sheets that the page gives the drawing, after its own. */
  extra?: Promise<Sheet[]>;
  /** For a file that a `use` refers to: the files that led to it. */
  chain?: string[];
}

/**
 * Makes a parsed file safe to put in a page: nothing in it runs, or reaches the page or another
 * drawing. Gives the stylesheets to show it with.
 */
export async function isolate(
  root: SVGSVGElement,
  scope: Scope,
  { extra, chain = [] }: Isolation = {},
): Promise<string[]> {
  const sheets = (await Promise.all([takeSheets(root, scope.url, scope.resources), extra ?? []]))
    .flat()
    .filter(({ statements }) => statements.length > 0);
  sanitizeDrawing(root);

  const elements = [root, ...root.querySelectorAll('*')];
  const ids = elements.map((element) => element.getAttribute('id'));
  for (const { statements } of sheets) claimNames(statements, scope);
  rewriteReferences(elements, ids, scope);

  const taken = pageIds();
  // An image's id would shadow a property of the document.
  for (const { id } of root.querySelectorAll('img[id]')) taken.add(id);
  for (const id of ids) {
    if (id && (chain.length > 0 || taken.has(id) || SNIFFED.test(id)))
      scope.claim(scope.renamed, id);
  }
  // A sheet's own url(#…) renames ids too, and selectors before it must follow.
  const write = (): string[] => sheets.map((sheet) => scopeSheet(sheet, scope));
  const before = scope.renamed.size;
  let css = write();
  if (scope.renamed.size > before) css = write();

  for (const [index, id] of scope.renamed.size > 0 ? ids.entries() : []) {
    const own = id && scope.renamed.get(id);
    if (!own) continue;
    elements[index]!.setAttribute('data-sw-id', id);
    elements[index]!.id = own;
  }
  if (css.length > 0) for (const element of elements) element.setAttribute(scope.marker, '');
  root.setAttribute('data-sw-root', '');
  shield(root);
  return [...css, ...(await inlineUses(root, scope, [...chain, scope.url]))];
}

function pageIds(): Set<string> {
  return new Set(Array.from(document.querySelectorAll('[id]:not(.sw-stage *)'), ({ id }) => id));
}

/** Browsers neither sanitise a `use` of another file nor allow one across origins. */
async function inlineUses(root: SVGSVGElement, scope: Scope, chain: string[]): Promise<string[]> {
  const byFile = new Map<string, [Element, string][]>();
  for (const use of root.querySelectorAll('use')) {
    const [file, id = ''] = (hrefOf(use) ?? '').split('#');
    if (!file) continue;
    use.removeAttribute('href');
    use.removeAttributeNS(XLINK, 'href');
    addTo(byFile, file, [use, decodeFragment(id)]);
  }
  const { tally } = scope.resources;
  const loads = Array.from(byFile, ([file, uses]) => {
    if (chain.includes(file) || /^data:/i.test(file)) return [];
    return scope.resources.load(file, async ({ bytes, url }) => {
      const other = normalize(parseDrawing(svgText(bytes, tally), tally));
      other.id ||= 'root';
      const rootId = other.id;
      const inner = new Scope(url, scope.resources, scope.followsSystem);
      const css = await isolate(other, inner, { chain: [...chain, file] });
      root.appendChild(root.ownerDocument.createElementNS(SVG, 'defs')).append(other);
      for (const [use, id] of uses)
        use.setAttribute('href', `#${inner.claim(inner.renamed, id || rootId)}`);
      return css;
    });
  });
  const sheets = (await Promise.all(loads)).flatMap((css) => css ?? []);
  // Files that are each within the limits can multiply each other.
  if (byFile.size > 0) {
    checkLimit('elements', root.querySelectorAll('*').length);
    checkCopies(root);
  }
  return sheets;
}
