import { SVG, XHTML, XLINK } from '../../base/namespaces';
import { checkLimit } from '../limits';

/**
 * Brings the ways of writing one thing to one: no prefixes on SVG and HTML elements, `xlink` as
 * the prefix of links, and text for CDATA. Checks the nesting on the way, and gives the root,
 * which may be a new element.
 */
export function normalize(root: Element): SVGSVGElement {
  return normalizeAt(root, 0) as SVGSVGElement;
}

function normalizeAt(found: Element, depth: number): Element {
  checkLimit('nesting', depth);
  const element = found.prefix ? withoutPrefix(found) : found;
  const link = element.getAttributeNodeNS(XLINK, 'href');
  if (link && link.prefix !== 'xlink') {
    element.removeAttributeNode(link);
    unlessRefused(() => element.setAttributeNS(XLINK, 'xlink:href', link.value));
  }
  let child = element.firstChild;
  while (child) {
    // Noted first, since the child may be replaced.
    const next = child.nextSibling;
    if (child.nodeType === child.ELEMENT_NODE) normalizeAt(child as Element, depth + 1);
    else if (child.nodeType === child.CDATA_SECTION_NODE) child.replaceWith(child.nodeValue!);
    child = next;
  }
  return element;
}

function withoutPrefix(element: Element): Element {
  const { namespaceURI, localName } = element;
  if (namespaceURI !== SVG && namespaceURI !== XHTML) return element;
  const plain = element.ownerDocument.createElementNS(namespaceURI, localName);
  for (const attribute of [...element.attributes]) {
    element.removeAttributeNode(attribute);
    unlessRefused(() => plain.setAttributeNodeNS(attribute));
  }
  while (element.firstChild) plain.append(element.firstChild);
  element.parentNode?.replaceChild(plain, element);
  return plain;
}

/** Under Trusted Types, setting an attribute that would run code throws. It can be done without. */
function unlessRefused(setAttribute: () => void): void {
  try {
    setAttribute();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}
