import { htmlPart } from '../../../drawing/isolate/html-part';
import { outputText } from '../../../models/diagram/output-text';
import type { BuildControl } from './control';
import { scrollInside } from './scroll-inside';

export const output: BuildControl = (parent, field, { guard }) => {
  const box = parent.append<HTMLElement>('xhtml:output').attr('aria-live', 'polite');
  const element = box.node()!;
  const text = box.append<HTMLElement>('xhtml:span').node()!;
  const node = text.appendChild(document.createTextNode(''));
  const show = (): void => {
    const shown = guard('format', () => outputText(field)) ?? '';
    if (node.data !== shown) node.data = shown;
    box.classed('sw-empty', field.attributes.value === '' && !field.attributes.error);
  };
  // A value that is cut short can still be read.
  element.addEventListener('pointerenter', () => {
    if (field.attributes.error) return;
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
    const isHtml = control === 'html' && !error;
    element.replaceChildren(isHtml ? htmlPart.get().safeHtml(text, drawing.scope) : text);
  };
  return { element, show };
};
