// Finds a drawing's stylesheets without reading any CSS, which most drawings then never need.

import { parseUrl } from '../addresses';
import { INERT_STYLE } from '../read/inert-styles';
import type { Scope } from './scope';

/** A stylesheet by its address, or as text with what its own addresses are relative to. */
export type SheetSource = ({ url: string } | { css: string; base: string }) & {
  /** The media query that it applies under. */
  media?: string | null;
};

/** The sheets of the option `styles`. The page wrote them, so they may be on any origin. */
export function givenSheets(styles: string | readonly string[] = []): SheetSource[] {
  const base = document.baseURI;
  return [styles].flat().map((style) => {
    const isCss = /[{;]|^\s*(@|\/\*|$)/.test(style);
    const url = isCss ? undefined : parseUrl(style, base)?.href;
    return url ? { url } : { css: style, base };
  });
}

/** The sheets of a drawing's `<?xml-stylesheet?>` lines and of its elements, which it empties. */
export function takeSheets(root: SVGSVGElement, scope: Scope): SheetSource[] {
  const instructions = [...root.parentNode!.childNodes].filter(
    ({ nodeName }) => nodeName === 'xml-stylesheet',
  );
  const elements = [...root.querySelectorAll(`${INERT_STYLE},link[rel~=stylesheet]`)];
  scope.resources.tally('sheets', elements.length);
  const sources = [
    ...instructions.map(({ nodeValue }) => fromInstruction(nodeValue ?? '', scope)),
    ...elements.map((element) => fromElement(element, scope)),
  ];
  // An empty `style` stays in the place of each, for selectors that count siblings.
  for (const element of elements) {
    element.replaceWith(root.ownerDocument.createElementNS(element.namespaceURI, 'style'));
  }
  return sources.flatMap((source) => source ?? []);
}

function fromInstruction(text: string, scope: Scope): SheetSource | undefined {
  const read = (name: string): string | undefined =>
    new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(text)?.[2];
  const href = read('href')?.replaceAll('&amp;', '&');
  const applies = !read('type')?.includes('xsl') && read('alternate') !== 'yes';
  if (!applies || href === undefined || href.startsWith('#')) return undefined;
  return linked(href, read('media'), scope);
}

function fromElement(element: Element, scope: Scope): SheetSource | undefined {
  const media = element.getAttribute('media');
  if (element.localName !== INERT_STYLE) {
    return linked(element.getAttribute('href') ?? '', media, scope);
  }
  const css = element.textContent;
  if (css.trim()) return { css, base: scope.url, media };
  // A blank sheet is not read, but it counts towards the limit like any other.
  scope.resources.tally('css', css.length);
  return undefined;
}

function linked(href: string, media: SheetSource['media'], scope: Scope): SheetSource | undefined {
  const url = scope.resources.resolve(href, scope.url);
  return url ? { url, media } : undefined;
}
