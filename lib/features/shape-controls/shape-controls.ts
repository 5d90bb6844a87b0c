import { select } from 'd3-selection';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { ControlName, Option } from '../../models/diagram/settings';
import { choice } from './choice';
import type { Presses } from '../../views/diagram/scene/presses';
import { labelsIn, reword, wordingOf } from '../../drawing/anatomy/labels';

/** Makes shapes the control of a field, and gives the function that shows its value on them. */
export type ShapeControl = (field: Field, shapes: Shape[], presses: Presses) => () => void;

const TWO_STATES: Option[] = [
  { value: 'off', label: 'OFF' },
  { value: 'on', label: 'ON' },
];

/** Gives the function that shows what all buttons share. A name that the drawing gives stays. */
function asButton(field: Field, element: Element): () => void {
  const named =
    element.matches('[aria-label],[aria-labelledby]') || element.querySelector(':scope > title');
  const button = select(element).attr('role', 'button');
  if (field.attributes.label || !named) {
    // An aria-label must hold all the visible text, which for a toggle is its state, often twice.
    if (!element.textContent.trim() || element.hasAttribute('aria-label'))
      button.attr('aria-label', field.label());
    else button.selectAll(':scope > title').data([0]).join('title').text(field.label());
  }
  // A button cannot hold a link.
  for (const link of element.querySelectorAll('a')) link.setAttribute('tabindex', '-1');
  return () => {
    const { disabled, tabindex } = field.attributes;
    button
      .attr('aria-disabled', disabled ? true : null)
      .attr('tabindex', disabled || tabindex === -1 ? -1 : 0)
      .classed('sw-invalid', Boolean(field.shownProblem()));
  };
}

const button: ShapeControl = (field, shapes, presses) => {
  const shows = shapes.map(({ element }) => {
    presses.add(element, () => undefined);
    return asButton(field, element);
  });
  return () => shows.forEach((show) => show());
};

const toggle: ShapeControl = (field, shapes, presses) => {
  const { states: named } = field.attributes;
  const states = named?.length ? named : TWO_STATES;
  const position = (): number => {
    const { value } = field.attributes;
    return states === named ? states.findIndex((state) => state.value === value) : Number(value);
  };
  const shows = shapes.map((drawn) => {
    const { element } = drawn;
    presses.add(element, () => {
      if (field.attributes.disabled) return;
      const next = (position() + 1) % states.length;
      field.assign(states === named ? states[next]?.value : next === 1);
    });
    const showButton = asButton(field, element);
    const showLabel = labelSwap(drawn, states);
    const name = element.getAttribute('aria-label');
    let shown: number | undefined;
    return () => {
      const at = position();
      showButton();
      if (at === shown) return;
      const shape = select(element);
      for (const { value } of states) shape.classed(String(value).replace(/\s+/g, '-'), false);
      shape
        .classed('on', at > 0)
        .classed('off', at === 0)
        .attr('aria-pressed', at > 0);
      const state = states[at]!;
      shape.classed(String(state.value).replace(/\s+/g, '-'), true).attr('data-state', state.value);
      if (states.length > 2 && name) shape.attr('aria-label', `${name}: ${state.label}`);
      showLabel(state);
      runAnimations(element, [String(state.value), at > 0 ? 'on' : 'off']);
      shown = at;
    };
  });
  return () => shows.forEach((show) => show());
};

/**
 * Text that spells a state is the toggle's label, and so is its shadow. Where two states are
 * spelled out they are a legend, and are left alone.
 */
function labelSwap(shape: Shape, states: Option[]): (state: Option) => void {
  const stateIn = (label: Text[]): Option | undefined => {
    const wording = wordingOf(label).toLowerCase();
    return states.find((state) =>
      [state.label, state.value].some((each) => String(each).toLowerCase() === wording),
    );
  };
  const labels = labelsIn(shape).filter(stateIn);
  if (new Set(labels.map(stateIn)).size !== 1) return () => undefined;
  const drawn = wordingOf(labels[0]!);
  const asDrawn = (text: string): string =>
    text.replace(/./g, (letter, index) =>
      /[a-z]/.test(drawn[Math.min(index, 1)] ?? '') ? letter.toLowerCase() : letter,
    );
  return ({ label }) =>
    labels.forEach((each) => reword(each, states === TWO_STATES ? asDrawn(label) : label));
}

/** A SMIL animation with `data-when="on"` runs while the toggle is in that state. */
function runAnimations(element: Element, states: string[]): void {
  for (const animation of element.querySelectorAll<SVGAnimationElement>('[data-when]')) {
    if (states.includes(animation.dataset.when ?? '')) animation.beginElement?.();
    else animation.endElement?.();
  }
}

export const shapeControls: Partial<Record<ControlName, ShapeControl>> = { button, toggle, choice };
