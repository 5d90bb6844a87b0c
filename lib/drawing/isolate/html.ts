import { SvgWireError } from '../../base/errors';
import { withParts } from '../../base/on-demand';
import { trustedHtml } from '../../base/trusted-html';
import { purifyPart } from '../parts';
import { rewriteReferences } from './references';
import type { Scope } from './scope';
import { restoreStyleAttributes } from './style-attributes';

/**
 * HTML to show inside a drawing, under the same rules as the drawing itself. In dist/auto, where it
 * needs a part, the element is empty until that part has come.
 */
export function safeHtml(html: string, scope: Scope): Element {
  const shown = document.createElement('div');
  withParts(() => {
    const inert = inertHtml(html);
    rewriteReferences([...inert.querySelectorAll('*')], [], scope);
    restoreStyleAttributes(inert);
    shown.append(...inert.childNodes);
  }).catch((error) => {
    if (!(error instanceof SvgWireError)) throw error;
    scope.resources.onProblem(error);
  });
  return shown;
}

/** Sanitised HTML, to read the text of. Its addresses are not checked, so it must not be shown. */
export function inertHtml(html: string): Element {
  const parsed = new DOMParser().parseFromString(trustedHtml(`<body>${html}`), 'text/html');
  // An image named "body" or "createElement" would hide the document's own member of that name.
  const body = Reflect.get(Document.prototype, 'body', parsed);
  const block = Document.prototype.createElement.call(parsed, 'div');
  block.append(...body.childNodes);
  purifyPart.get('HTML').sanitize(block);
  for (const style of block.querySelectorAll('style')) style.remove();
  for (const element of block.querySelectorAll('[id]')) element.removeAttribute('id');
  return block;
}
