/** Selects the elements that are shielded from the page's rules. It outweighs `.content p`. */
export const SHIELDED = '[data-sw-shield]:not(sw-none)';

/**
 * A page's rules for `p`, `a`, `svg` or `.label` are not meant for a drawing, so they are undone,
 * as is a font that it sets on `*`.
 * `revert-layer` spares what attributes say, such as `fill` or `<font color>`, but it also spares
 * the page's cascade layers. So `revert` is used wherever no attribute can be lost.
 */
export const shieldCss =
  ':where(.sw-canvas g),:where(.sw-canvas text),:where(.sw-canvas tspan){font:revert-layer;letter-spacing:revert-layer;color:revert-layer}' +
  '[data-sw-shield=""]:not(sw-none){all:revert-layer}[data-sw-shield=all]:not(sw-none){all:revert}';

/** HTML that takes a part of its look from attributes. */
const STYLED_BY_ATTRIBUTES = 'font,table,tr,td,th,col,img,hr,[align],[type],[lang],[hidden]';

/** Marks the elements that a page's rules would reach by mistake. Shapes stay open to them. */
export function shield(root: SVGSVGElement): void {
  for (const element of [root, ...root.querySelectorAll('svg,a,foreignObject,.label')]) {
    element.setAttribute('data-sw-shield', '');
  }
  for (const element of root.querySelectorAll('foreignObject *')) {
    if ('ownerSVGElement' in element) continue;
    element.setAttribute('data-sw-shield', element.matches(STYLED_BY_ATTRIBUTES) ? '' : 'all');
  }
}
