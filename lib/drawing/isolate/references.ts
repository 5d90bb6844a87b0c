import { parseUrl } from '../addresses';
import { mayChange, renamesFontsOrKeyframes } from './attribute-css';
import { scopeFamilies, scopePaint, scopeStyle } from './attribute-css';
import type { Ids } from './ids';
import type { Scope } from './scope';

/** Gives an attribute's new value, or nothing to remove it. */
type Rewrite = (value: string, element: Element) => string | undefined;

interface Change {
  element: Element;
  name: string;
  value: string | undefined;
}

const PAINT = 'fill stroke filter mask clip-path marker-start marker-mid marker-end cursor';
const ANIMATED = 'values from to by';
const ID_LISTS =
  'aria-labelledby aria-describedby aria-controls aria-owns aria-flowto aria-details ' +
  'aria-activedescendant aria-errormessage headers';

const LINK_PROTOCOL = /^(https?|ftps?|mailto|tel|sms):/;
/** The attributes that an animation may not set. */
const NOT_ANIMATED = /^\s*(on|style|id\s*$|target|src)|href/i;
/** The id in each time of `begin="fade.end + 1s; my\-button.click"`, and what comes before it. */
const TIMING_ID = /(^|;)\s*((?:\\.|[^\s.;\\])+)\.(?=[a-z])/gi;

/**
 * Points everything that an attribute refers to at the drawing's own, or at an allowed file. No
 * value is changed until all are worked out, so this can be tried again after `NotFetched`.
 */
export function rewriteReferences(elements: Element[], ids: Ids, scope: Scope): void {
  const rewrites = rewritesFor(ids, scope);
  const changes: Change[] = [];
  for (const element of elements) {
    for (const name of element.getAttributeNames()) {
      const rewrite = rewrites.get(name);
      if (rewrite) {
        const written = element.getAttribute(name) ?? '';
        const value = rewrite(written, element);
        if (value !== written) changes.push({ element, name, value });
      } else if (name.startsWith('data-sw-')) {
        // These are the library's own marks, which a file must not forge.
        element.removeAttribute(name);
      }
    }
  }
  for (const { element, name, value } of changes) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** The rewrite of each attribute that has one, by the attribute's name. */
function rewritesFor(ids: Ids, scope: Scope): Map<string, Rewrite> {
  let drawnIds: Set<string | null> | undefined;
  /** A link or a label may mean an element of the page, so only the drawing's own are renamed. */
  const ownIfDrawn = (id: string): string => {
    drawnIds ??= new Set(ids);
    return drawnIds.has(id) ? scope.ownId(id) : id;
  };

  const link: Rewrite = (value, element) => {
    if (element.getAttribute('target')) element.setAttribute('rel', 'noopener');
    const id = scope.localId(value);
    return id === undefined ? outsideLink(value, scope) : `#${ownIfDrawn(id)}`;
  };
  const address: Rewrite = (value, element) =>
    element.localName === 'a' ? link(value, element) : loadedAddress(value, element, scope);

  const paint = remembered((value) => scopePaint(value, scope));
  const style = remembered((value) => scopeStyle(value, scope));
  const families = remembered((value) => scopeFamilies(value, scope));
  const hasOwnNames = renamesFontsOrKeyframes(scope);

  const table: [names: string, Rewrite][] = [
    [`${PAINT} ${ANIMATED}`, (value) => (mayChange(value) ? paint(value) : value)],
    ['style', (value) => (hasOwnNames || mayChange(value) ? style(value) : value)],
    ['font-family face', (value) => (scope.fonts.size > 0 ? families(value) : value)],
    ['href xlink:href src', address],
    ['begin end', (value) => scopeTiming(value, scope)],
    [ID_LISTS, (value) => value.replace(/\S+/g, ownIfDrawn)],
    ['attributeName', (value) => (NOT_ANIMATED.test(value) ? undefined : value)],
  ];
  const rewrites = new Map<string, Rewrite>();
  for (const [names, rewrite] of table) {
    for (const name of names.split(' ')) rewrites.set(name, rewrite);
  }
  return rewrites;
}

function outsideLink(address: string, scope: Scope): string | undefined {
  const url = parseUrl(address, scope.url);
  if (!url) return undefined;
  const isAllowed = LINK_PROTOCOL.test(url.protocol) || url.protocol === location.protocol;
  return isAllowed ? url.href : undefined;
}

/** Only an image may be a file of its own. A `use` is given a safe copy of its file later. */
function loadedAddress(address: string, element: Element, scope: Scope): string | undefined {
  const resolved = scope.address(address);
  const takesFile = /^(image|img|feImage|use)$/.test(element.localName);
  return takesFile || resolved?.startsWith('#') ? resolved : undefined;
}

function scopeTiming(times: string, scope: Scope): string {
  return times.replace(TIMING_ID, (_, before: string, escapedId: string) => {
    const id = escapedId.replaceAll('\\', '');
    return `${before}${scope.ownId(id)}.`;
  });
}

/** Exporters repeat the same style on thousands of elements. */
function remembered(compute: (value: string) => string): (value: string) => string {
  const known = new Map<string, string>();
  return (value) => {
    if (!known.has(value)) known.set(value, compute(value));
    return known.get(value)!;
  };
}
