import { SVG, XHTML } from '../../base/namespaces';
import { purifyPart } from '../parts';
import { isEditorsAttribute, isEditorsNote, isPlainAttribute } from './plain-markup';
import { isPlainElement, isPlainLink } from './plain-markup';

const SUBJECT = 'The markup in this drawing';

/**
 * Takes out everything that could run, as DOMPurify would and in a fraction of the time. Plain
 * elements stay where they are. Every other one is taken out, sanitised whole, and put back. The
 * drawing must not be in a page yet. If this throws `NotFetched`, it can be run again.
 */
export function sanitizeDrawing(root: SVGSVGElement): void {
  const isAllowed = attributeTest();
  const { ownerDocument } = root;
  /** Holds what is taken out. */
  const aside = ownerDocument.createElementNS(SVG, 'svg');
  const takenOut: { place: Text; holder: Element }[] = [];

  /** What DOMPurify allows in an element depends on its parent, so the holder is of that kind. */
  function holderLike(parent: Element): Element {
    const isHtml = parent.namespaceURI === XHTML;
    const name = isHtml || parent.nodeName === 'foreignObject' ? 'foreignObject' : 'g';
    const holder = aside.appendChild(ownerDocument.createElementNS(SVG, name));
    return isHtml ? holder.appendChild(ownerDocument.createElementNS(XHTML, 'div')) : holder;
  }

  function takeOut(child: Node, parent: Element): void {
    // Asked for first, so that nothing has been moved if it is still to come.
    purifyPart.get(SUBJECT);
    const place = parent.insertBefore(ownerDocument.createTextNode(''), child);
    const holder = holderLike(parent);
    holder.append(child);
    takenOut.push({ place, holder });
  }

  function visitPlain(element: Element, namespace: string): void {
    for (const name of element.getAttributeNames()) {
      if (!isAllowed(element, name)) element.removeAttribute(name);
    }
    let child = element.firstChild;
    if (!child) return;
    const namespaceInside = element.nodeName === 'foreignObject' ? XHTML : namespace;
    while (child) {
      // Noted first, since the child may be taken out.
      const next: ChildNode | null = child.nextSibling;
      if (child.nodeType !== child.TEXT_NODE) {
        if (isPlainElement(child, namespaceInside)) visitPlain(child, namespaceInside);
        else if (isEditorsNote(child)) child.remove();
        else takeOut(child, element);
      }
      child = next;
    }
  }

  visitPlain(root, SVG);
  if (takenOut.length > 0) purifyPart.get(SUBJECT).sanitize(aside);
  for (const { place, holder } of takenOut) {
    if (aside.contains(holder)) place.replaceWith(...holder.childNodes);
    else place.remove();
  }
}

/** Only a link of a plain element is followed as an address, so the name decides for the rest. */
function attributeTest(): (element: Element, name: string) => boolean {
  const ask = (name: string, value: string): boolean =>
    purifyPart.get(SUBJECT).allowsAttribute(name, value);
  const verdicts = new Map<string, boolean>();
  const allowsName = (name: string): boolean => {
    let verdict = verdicts.get(name);
    if (verdict === undefined) {
      verdict = !isEditorsAttribute(name) && (isPlainAttribute(name) || ask(name, ''));
      verdicts.set(name, verdict);
    }
    return verdict;
  };
  return (element, name) => {
    // Path data is most of a file, and is not worth reading.
    const value = name === 'd' ? '' : element.getAttribute(name)!;
    if (name.endsWith('href')) return isPlainLink(element, name, value) || ask(name, value);
    // Markup in a value could come alive if the page copied the drawing as HTML.
    return allowsName(name) && (!/[<>]/.test(value) || ask(name, value));
  };
}
