import { XHTML } from '../../../base/namespaces';
import { safeHtml } from '../../../drawing/isolate/html';
import type { Field } from '../../../models/diagram/field';
import type { BuildControl } from './control';
import { scrollInside } from './scroll-inside';

/** An output's text with its unit, or the reason that there is none. */
export function outputText(field: Field): string {
  const { error, unit, placeholder = '' } = field.attributes;
  const text = field.text();
  // A field has room for the cause. Its title has the way out too.
  if (error) return error.replace(/\. .*/s, '');
  if (!text) return placeholder;
  return unit ? `${text}\u00a0${unit}` : text;
}

export const output: BuildControl = (parent, field, { guard }) => {
  const element = parent.append<HTMLElement>('xhtml:output').attr('aria-live', 'polite').node()!;
  const text = element.appendChild(document.createElementNS(XHTML, 'span'));
  const node = text.appendChild(document.createTextNode(''));
  const show = (): void => {
    const shown = guard('format', () => outputText(field)) ?? '';
    if (node.data !== shown) node.data = shown;
    element.classList.toggle('sw-empty', field.attributes.value === '' && !field.attributes.error);
  };
  // A value that is cut short can still be read.
  element.addEventListener('pointerenter', () => {
    if (!field.attributes.error)
      element.title = text.scrollWidth > text.clientWidth ? text.textContent : '';
  });
  return { element, show };
};

/** Long text or HTML, wrapped inside the shape. */
export const block: BuildControl = (parent, field, { drawing, guard }) => {
  const element = scrollInside(
    parent
      .append<HTMLElement>('xhtml:div')
      .classed('sw-block', true)
      .attr('role', 'status')
      .attr('tabindex', 0)
      .node()!,
  );
  let shown: string | undefined;
  const show = (): void => {
    const { control, error } = field.attributes;
    const text = guard('format', () => outputText(field)) ?? '';
    if (text === shown) return;
    shown = text;
    element.replaceChildren(control === 'html' && !error ? safeHtml(text, drawing.scope) : text);
  };
  return { element, show };
};
