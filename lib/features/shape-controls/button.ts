import { select } from 'd3-selection';
import type { Field } from '../../models/diagram/field';
import type { Control } from '../../views/diagram/feature';

/** A name that the drawing gives stays, unless the field has a label of its own. */
function nameButton(field: Field, element: Element): void {
  const isNamed =
    element.matches('[aria-label],[aria-labelledby]') || element.querySelector(':scope > title');
  if (isNamed && !field.attributes.label) return;
  // An aria-label must hold all the visible text, which for a toggle is its state, often twice.
  if (!element.textContent.trim() || element.hasAttribute('aria-label')) {
    element.setAttribute('aria-label', field.label());
  } else {
    select(element).selectAll(':scope > title').data([0]).join('title').text(field.label());
  }
}

/** Makes an element a button. Gives the function that shows whether it is disabled or invalid. */
export function asButton(field: Field, element: Element): () => void {
  const shape = select(element).attr('role', 'button');
  nameButton(field, element);
  // A button cannot hold a link.
  shape.selectAll('a').attr('tabindex', -1);
  return () => {
    const { disabled, tabindex } = field.attributes;
    shape
      .attr('aria-disabled', disabled ? true : null)
      .attr('tabindex', disabled || tabindex === -1 ? -1 : 0)
      .classed('sw-invalid', Boolean(field.shownProblem()));
  };
}

/** It has no value. The diagram tells of a click on it, as on any shape. */
export const button: Control = {
  like: 'button',
  onShapes(shapes, field, scene) {
    const shows = shapes.map(({ element }) => {
      scene.onPress(element, () => undefined);
      return asButton(field, element);
    });
    return () => shows.forEach((show) => show());
  },
};
