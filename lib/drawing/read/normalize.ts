import { SVG, XHTML, XLINK } from '../../base/namespaces';
import { checkLimit } from '../limits';

/**
 * Brings the ways of writing one thing to one: no prefixes on SVG and HTML elements, `xlink` as
 * the prefix of links, and text for CDATA. Checks the nesting on the way, and gives the root,
 * which may be a new element.
 */
export function normalize(root: SVGSVGElement): SVGSVGElement {
  const visit = (found: Element, depth: number): Element => {
    checkLimit('nesting', depth);
    const element = found.prefix ? withoutPrefix(found) : found;
    const link = element.getAttributeNodeNS(XLINK, 'href');
    if (link && link.prefix !== 'xlink') {
      element.removeAttributeNode(link);
      element.setAttributeNS(XLINK, 'xlink:href', link.value);
    }
    for (let child = element.firstChild; child;) {
      const next = child.nextSibling;
      if (child.nodeType === child.ELEMENT_NODE) visit(child as Element, depth + 1);
      else if (child.nodeType === child.CDATA_SECTION_NODE) child.replaceWith(child.nodeValue!);
      child = next;
    }
    return element;
  };
  return visit(root, 0) as SVGSVGElement;
}

export function hrefOf(element: Element): string | null {
  return element.getAttribute('href') ?? element.getAttributeNS(XLINK, 'href');
}

function withoutPrefix(element: Element): Element {
  const { namespaceURI, localName } = element;
  if (namespaceURI !== SVG && namespaceURI !== XHTML) return element;
  const plain = element.ownerDocument.createElementNS(namespaceURI, localName);
  for (const attribute of [...element.attributes]) {
    plain.setAttributeNodeNS(element.removeAttributeNode(attribute));
  }
  while (element.firstChild) plain.append(element.firstChild);
  element.parentNode?.replaceChild(plain, element);
  return plain;
}

/** A fragment may be percent-encoded, or hold a percent sign of its own. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
