// DOMPurify, set up for drawings. It has the last word on all that `plain-markup.ts` does not know.

import createPurify, { type Config, type DOMPurify } from 'dompurify';
import { XHTML } from '../../base/namespaces';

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

/** Whether an element that `plain-markup.ts` knows may have this attribute. */
export function allowsAttribute(name: string, value: string): boolean {
  return purifier().isValidAttribute('g', name, value);
}
