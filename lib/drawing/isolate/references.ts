import { scopeAttribute, scopeStyle } from './css/rules';
import { parseUrl } from './resources';
import type { Scope } from './scope';

/** Gives an attribute's new value, or nothing to remove it. */
type Rewrite = (value: string, element: Element) => string | undefined;

const PAINT = 'fill stroke filter mask clip-path marker-start marker-mid marker-end cursor';
const ANIMATED = 'values from to by';
const ID_LISTS =
  'aria-labelledby aria-describedby aria-controls aria-owns aria-flowto aria-details ' +
  'aria-activedescendant aria-errormessage headers';

const LINKS = /^(https?|ftps?|mailto|tel|sms):/;

/** A value without any of these reads the same in a page, and most values have none. */
const MAY_REFER = /url\(|\\|image|src\(|\drem|color-scheme/i;

/** Points everything that an attribute refers to at the drawing's own, or at an allowed file. */
export function rewriteReferences(elements: Element[], ids: (string | null)[], scope: Scope): void {
  const rewrites = rewritesFor(ids, scope);
  for (const element of elements) {
    for (const name of element.getAttributeNames()) {
      const rewrite = rewrites.get(name);
      if (!rewrite) {
        if (name.startsWith('data-sw-')) element.removeAttribute(name);
        continue;
      }
      const value = element.getAttribute(name) ?? '';
      const rewritten = rewrite(value, element);
      if (rewritten === undefined) element.removeAttribute(name);
      else if (rewritten !== value) element.setAttribute(name, rewritten);
    }
  }
}

function rewritesFor(ids: (string | null)[], scope: Scope): Map<string, Rewrite> {
  const base = scope.url;
  let known: Set<string | null> | undefined;
  const own = (id: string): string =>
    (known ??= new Set(ids)).has(id) ? scope.claim(scope.renamed, id) : id;
  const hasNames = scope.fonts.size + scope.keyframes.size > 0;

  const paint = remembered((value) => scopeAttribute(value, scope, base));
  const style = remembered((value) => scopeStyle(value, scope, base));
  const family = remembered((value) => style(`font-family:${value}`).replace(/^[^:]*:|;$/g, ''));

  const link: Rewrite = (value, element) => {
    if (element.getAttribute('target')) element.setAttribute('rel', 'noopener');
    const id = scope.localId(value, base);
    if (id !== undefined) return `#${own(id)}`;
    const url = parseUrl(value, base);
    return url && (LINKS.test(url.protocol) || url.protocol === location.protocol)
      ? url.href
      : undefined;
  };
  const address: Rewrite = (value, element) => {
    if (element.localName === 'a') return link(value, element);
    const resolved = scope.address(value);
    // Only an image may be a file of its own. A `use` is given a safe copy of its file later.
    const takesFile = /^(image|img|feImage|use)$/.test(element.localName);
    return takesFile || resolved?.startsWith('#') ? resolved : undefined;
  };
  // As in `begin="fade.end + 1s; my\-button.click"`.
  const timing: Rewrite = (value) =>
    value.replace(/(^|;)\s*((?:\\.|[^\s.;\\])+)\.(?=[a-z])/gi, (_, start: string, id: string) => {
      return `${start}${scope.claim(scope.renamed, id.replaceAll('\\', ''))}.`;
    });

  const table: [string, Rewrite][] = [
    [`${PAINT} ${ANIMATED}`, (value) => (MAY_REFER.test(value) ? paint(value) : value)],
    ['style', (value) => (hasNames || MAY_REFER.test(value) ? style(value) : value)],
    ['font-family face', (value) => (scope.fonts.size > 0 ? family(value) : value)],
    ['href xlink:href src', address],
    ['begin end', timing],
    [ID_LISTS, (value) => value.replace(/\S+/g, own)],
    [
      'attributeName',
      (value) => (/^\s*(on|style|id\s*$|target|src)|href/i.test(value) ? undefined : value),
    ],
  ];
  return new Map(table.flatMap(([names, rewrite]) => names.split(' ').map((n) => [n, rewrite])));
}

/** Exporters repeat the same style on thousands of elements. */
function remembered(compute: (value: string) => string): (value: string) => string {
  const known = new Map<string, string>();
  return (value) => known.get(value) ?? known.set(value, compute(value)).get(value)!;
}
