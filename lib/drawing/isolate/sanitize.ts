import createPurify, { type Config, type DOMPurify } from 'dompurify';
import { SVG, XHTML } from '../../base/namespaces';

const words = (list: string): string[] => list.split(' ');

/** HTML that would play, ask for input or show itself above the page. */
const ACTIVE = 'audio video source track canvas dialog input select textarea datalist template';
/** HTML whose text is part of a label, but which would act on the page's forms or images. */
const WRAPPERS = 'form button fieldset output label map area body html head slot';

const config: Config = {
  USE_PROFILES: { svg: true, svgFilters: true, html: true, mathMl: true },
  ADD_TAGS: words('#text foreignobject use animate set'),
  ADD_ATTR: words(
    'requiredextensions requiredfeatures from to calcmode target focusable fr side spacing ' +
      'cursor text-overflow unicode-bidi white-space isolation mix-blend-mode transform-box ' +
      'pointsatx pointsaty pointsatz limitingconeangle xml:lang',
  ),
  // These are long, and never addresses.
  ADD_URI_SAFE_ATTR: words('d points transform font-family'),
  ADD_DATA_URI_TAGS: ['feimage'],
  // Every address is checked afterwards, where one that is left out can be named in a warning.
  ALLOW_UNKNOWN_PROTOCOLS: true,
  FORBID_TAGS: words(`${ACTIVE} ${WRAPPERS}`),
  FORBID_ATTR: words(
    'name for srcset background poster popover popovertarget command commandfor usemap nonce',
  ),
  HTML_INTEGRATION_POINTS: { foreignobject: true },
  // What a browser does not know in SVG, such as Inkscape's flowRoot, it leaves undrawn whole.
  KEEP_CONTENT: false,
  // This would drop ids such as "title". Only `name` and an image's id can shadow the document's.
  SANITIZE_DOM: false,
  IN_PLACE: true,
  // It is given elements and parses no text, so it needs no Trusted Types policy of its own.
  TRUSTED_TYPES_POLICY: null,
};

/** HTML whose content goes with it. Any other element that is not allowed leaves its content. */
const UNSHOWN = new Set(
  words(`${ACTIVE} script iframe object embed noscript noembed noframes head title`),
);

/** Elements that only draw or hold text, by namespace. Nearly all of a drawing is these. */
const PLAIN = new Map([
  [
    SVG,
    new Set(
      words(
        'svg g a defs switch foreignObject title rect circle ellipse line path polygon polyline ' +
          'text tspan stop',
      ),
    ),
  ],
  [XHTML, new Set(words('div span p br b i u font'))],
]);

let instance: DOMPurify | undefined;

/** Hooks and settings belong to an instance, and the page may use DOMPurify too. */
function purifier(): DOMPurify {
  if (instance) return instance;
  instance = createPurify(window);
  instance.setConfig(config);
  instance.addHook('uponSanitizeElement', (node, { tagName, allowedTags }) => {
    const element = node as Element;
    if (element.namespaceURI !== XHTML) return;
    if (UNSHOWN.has(tagName)) element.remove();
    else if (!allowedTags[tagName] || config.FORBID_TAGS?.includes(tagName)) {
      element.after(...element.childNodes);
    }
  });
  return instance;
}

/** Takes out everything that could run. The element must not be in a page yet. */
export function sanitize(root: Element): void {
  purifier().sanitize(root);
  // Its list of what it removed would keep the drawing in memory.
  purifier().removed.length = 0;
}

/**
 * The same for a drawing, in a fraction of the time. For plain elements DOMPurify is only asked
 * about each attribute. Every other element is taken out, sanitised whole, and put back.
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
        if (isPlain(child, namespaceInside)) visitPlain(child, namespaceInside);
        else takeOut(child, element);
      }
      child = next;
    }
  }

  visitPlain(root, SVG);
  if (takenOut.length > 0) sanitize(aside);
  for (const { place, holder } of takenOut) {
    if (aside.contains(holder)) place.replaceWith(...holder.childNodes);
    else place.remove();
  }
}

function isPlain(node: Node, namespace: string): node is Element {
  return (node as Element).namespaceURI === namespace && PLAIN.get(namespace)!.has(node.nodeName);
}

/** A plain element uses no attribute as an address but a link's, so the name decides for the rest. */
function attributeTest(): (element: Element, name: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (element, name) => {
    // Path data is most of a file, and is not worth reading.
    const value = name === 'd' ? '' : element.getAttribute(name)!;
    // Markup in a value could come alive if the page copied the drawing as HTML.
    if (name.endsWith('href') || /[<>]/.test(value)) {
      return purifier().isValidAttribute('g', name, value);
    }
    let verdict = verdicts.get(name);
    if (verdict === undefined) {
      verdict = purifier().isValidAttribute('g', name, '');
      verdicts.set(name, verdict);
    }
    return verdict;
  };
}
