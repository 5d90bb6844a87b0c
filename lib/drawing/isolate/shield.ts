// A page's rules for `p`, `a`, `svg` or `.label` are not meant for a drawing, and neither is a font
// that it sets on `*`. The shield undoes them.
//
// `revert-layer` spares what attributes say, such as `fill` or `<font color>`, but it also spares
// the page's cascade layers. So `revert` is used wherever no attribute can be lost. A browser from
// before `revert-layer` ignores those rules, and shields only the plain HTML of labels.

/** Matches any element. It only adds weight, so that the shield outweighs `.content p`. */
const WEIGHT = ':not(sw-none)';

/** Selects the shielded elements, with the weight that the shield has. */
export const SHIELDED = `[data-sw-shield]${WEIGHT}`;

export const shieldCss = `
  :where(.sw-canvas g), :where(.sw-canvas text), :where(.sw-canvas tspan) {
    font: revert-layer;
    letter-spacing: revert-layer;
    color: revert-layer;
  }
  [data-sw-shield=""]${WEIGHT} { all: revert-layer }
  [data-sw-shield="all"]${WEIGHT} { all: revert }`;

/** HTML that takes a part of its look from attributes. */
const STYLED_BY_ATTRIBUTES = 'font,table,tr,td,th,col,img,hr,[align],[type],[lang],[hidden]';

/** Marks the elements that a page's rules would reach by mistake. Shapes stay open to them. */
export function shield(root: SVGSVGElement): void {
  for (const element of [root, ...root.querySelectorAll('svg,a,foreignObject,.label')]) {
    element.setAttribute('data-sw-shield', '');
  }
  for (const element of root.querySelectorAll('foreignObject *')) {
    const isSvg = 'ownerSVGElement' in element;
    if (isSvg) continue;
    element.setAttribute('data-sw-shield', element.matches(STYLED_BY_ATTRIBUTES) ? '' : 'all');
  }
}
