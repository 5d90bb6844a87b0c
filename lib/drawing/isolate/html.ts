import { rewriteReferences } from './references';
import { sanitize } from './sanitize';
import type { Scope } from './scope';

/** HTML to show inside a drawing, under the same rules as the drawing itself. */
export function safeHtml(html: string, scope: Scope): Element {
  const parsed = new DOMParser().parseFromString(`<body>${html}`, 'text/html');
  const block = parsed.createElement('div');
  block.append(...Reflect.get(Document.prototype, 'body', parsed).childNodes);
  sanitize(block);
  for (const style of block.querySelectorAll('style')) style.remove();
  const elements = [...block.querySelectorAll('*')];
  for (const element of elements) element.removeAttribute('id');
  rewriteReferences(elements, [], scope);
  return block;
}
