// The markup that nearly all of any drawing consists of, and that needs no DOMPurify to be judged.
// None of it can run anything, and addresses are checked afterwards. These tables must never allow
// what DOMPurify refuses: a test asks it about every entry.

import { SVG, XHTML } from '../../base/namespaces';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Elements that only draw, paint or hold text, by namespace. */
export const PLAIN_ELEMENTS = new Map([
  [
    SVG,
    words(`
      svg g a defs switch foreignObject title desc metadata use symbol marker
      rect circle ellipse line path polygon polyline text tspan
      clipPath mask pattern linearGradient radialGradient stop
      filter feBlend feColorMatrix feComposite feFlood feGaussianBlur feOffset
      feDropShadow feMerge feMergeNode`),
  ],
  [XHTML, words('div span p br b i u font')],
]);

/** Attributes of geometry and paint, in lower case. */
export const PLAIN_ATTRIBUTES = words(`
  id class style role type version xmlns xmlns:xlink xml:space target requiredfeatures
  x y x1 y1 x2 y2 cx cy r rx ry dx dy fx fy d points width height transform
  viewbox preserveaspectratio overflow display visibility opacity color pointer-events
  fill fill-opacity fill-rule clip-path clip-rule mask filter marker-start marker-end
  stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin
  stroke-miterlimit font-family font-size font-style font-weight letter-spacing text-anchor
  dominant-baseline offset stop-color stop-opacity gradientunits gradienttransform patternunits
  clippathunits maskunits markerunits markerwidth markerheight refx refy orient filterunits
  color-interpolation-filters flood-opacity in in2 result mode operator values stddeviation
  flood-color spreadmethod paint-order shape-rendering text-decoration direction
  requiredextensions`);

/** What editors keep for themselves. No browser draws anything from it. */
const EDITORS_ATTRIBUTE =
  /^(content|host|enable-background|xmlns:(?!xlink$).*|(?!xml|xlink)\w+:.*)$/;
const DRAWN_NAMESPACES = [SVG, XHTML, 'http://www.w3.org/1998/Math/MathML'];

const RASTER = /^data:image\/(png|jpeg|gif|webp);base64,[\w+/=]*$/;

/** As draw.io writes beside each label, for programs that cannot draw HTML. */
const isEmbeddedRaster = (element: Element): boolean =>
  element.nodeName === 'image' &&
  element.namespaceURI === SVG &&
  [...element.attributes].every(({ name, value }) => !name.endsWith('href') || RASTER.test(value));

/** What is left in the place of a stylesheet once that has been read. */
const isEmptyStyle = (node: Node): boolean => node.nodeName === 'style' && !node.firstChild;

export function isPlainElement(node: Node, namespace: string): node is Element {
  const element = node as Element;
  if (element.namespaceURI !== namespace) return false;
  const names = PLAIN_ELEMENTS.get(namespace)!;
  return names.has(node.nodeName) || isEmptyStyle(node) || isEmbeddedRaster(element);
}

/** A comment, or an element in an editor's own namespace. */
export function isEditorsNote(node: Node): boolean {
  if (node.nodeType !== node.ELEMENT_NODE) return node.nodeType === node.COMMENT_NODE;
  return !DRAWN_NAMESPACES.includes((node as Element).namespaceURI ?? SVG);
}

export const isEditorsAttribute = (name: string): boolean => EDITORS_ATTRIBUTE.test(name);

export const isPlainAttribute = (name: string): boolean =>
  PLAIN_ATTRIBUTES.has(name.toLowerCase()) || /^(data|aria)-[\w-]+$/.test(name);

/** A link to a shape of the same drawing or to a web page, or an image's own pixels. */
export function isPlainLink(element: Element, name: string, address: string): boolean {
  const plain = element.nodeName === 'image' ? RASTER : /^(#|https?:\/\/)[\w#%&./=?-]*$/;
  return (name === 'href' || name === 'xlink:href') && plain.test(address);
}
