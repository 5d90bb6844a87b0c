// Puts the library's stylesheets, and those of drawings, into a page. They are `style` elements,
// unless the page's content security policy refuses those.

import { adoptSheet, allowsStyleElements, joinPageSheet, rulesOf } from '../base/stylesheets';
import type { RemoveSheet, StyleRoot } from '../base/stylesheets';

/**
 * Puts one of our stylesheets in the page, once. It goes first, so that the page's own rules of
 * the same weight win. Tailwind 4 keeps its utilities in a cascade layer, which any unlayered rule
 * would beat, so there ours goes last, into a layer beneath them.
 */
export function useStyles(name: string, css: string, near: Element): void {
  const page = near.ownerDocument;
  const root = styleRootOf(near);
  const parent = root === page ? page.head : root;
  if (parent.querySelector(`style[data-svgwire="${name}"]`)) return;

  const isLayered = hasUtilitiesLayer(page);
  const text = isLayered ? `@layer utilities.svgwire{${css}}` : css;
  // Where the element is refused, it still tells later widgets that the sheet is there.
  const style = page.createElement('style');
  style.dataset.svgwire = name;
  style.textContent = text;
  if (isLayered) parent.append(style);
  else parent.prepend(style);

  if (allowsStyleElements(page)) return;
  const hasJoined = !isLayered && joinPageSheet(root, text, 'first');
  if (!hasJoined) adoptSheet(root, text);
}

/**
 * Puts a drawing's stylesheets in force, as elements inside `holder` where that is allowed.
 * `host` is the element that the holder is, or will be, shown in.
 */
export function addSheets(sheets: readonly string[], holder: Element, host: Element): RemoveSheet {
  const page = host.ownerDocument;
  const root = styleRootOf(host);
  const removers = sheets.map((css) => {
    if (!allowsStyleElements(page)) {
      return adoptSheet(root, css) ?? joinPageSheet(root, css, 'last');
    }
    const style = page.createElement('style');
    style.textContent = css;
    holder.append(style);
    return () => style.remove();
  });
  return () => removers.forEach((remove) => remove?.());
}

/** Does not ask `instanceof ShadowRoot`, which is false for one in another frame. */
function styleRootOf(element: Element): StyleRoot {
  const root = element.getRootNode();
  const isShadow = root.nodeType === root.DOCUMENT_FRAGMENT_NODE && 'host' in root;
  return isShadow ? (root as ShadowRoot) : element.ownerDocument;
}

function hasUtilitiesLayer({ styleSheets }: Document): boolean {
  const isUtilities = (rule: CSSRule): boolean =>
    'cssRules' in rule && 'name' in rule && rule.name === 'utilities';
  return [...styleSheets].some((sheet) => rulesOf(sheet)?.some(isUtilities));
}
