import { select } from 'd3-selection';
import { labelsIn, reword, wordingOf } from '../../drawing/anatomy/labels';
import type { Shape } from '../../drawing/names/shapes';
import type { Option } from '../../models/diagram/written';
import type { Control } from '../../views/diagram/feature';
import { asButton } from './button';

const TWO_STATES: Option[] = [
  { value: 'off', label: 'OFF' },
  { value: 'on', label: 'ON' },
];

const classOf = ({ value }: Option): string => String(value).replace(/\s+/g, '-');

/** Each press goes to the next state. With no `states` of its own, its value is true or false. */
export const toggle: Control = {
  like: 'toggle',
  onShapes(shapes, field, scene) {
    const own = field.attributes.states?.length ? field.attributes.states : undefined;
    const states = own ?? TWO_STATES;
    const position = (): number => {
      const { value } = field.attributes;
      return own ? own.findIndex((state) => state.value === value) : Number(value);
    };
    const advance = (): void => {
      if (field.attributes.disabled) return;
      const next = (position() + 1) % states.length;
      field.assign(own ? own[next]?.value : next === 1);
    };
    const shows = shapes.map((shape) => {
      scene.onPress(shape.element, advance);
      const showButton = asButton(field, shape.element);
      const showState = stateDisplay(shape, states);
      return () => {
        showButton();
        showState(position());
      };
    });
    return () => shows.forEach((show) => show());
  },
};

/** Gives the function that shows the state at a position. The first state is off, and all others on. */
function stateDisplay(shape: Shape, states: Option[]): (position: number) => void {
  const { element } = shape;
  const showLabel = labelSwap(shape, states);
  const name = element.getAttribute('aria-label');
  let shown: number | undefined;
  return (position) => {
    if (position === shown) return;
    shown = position;
    const state = states[position];
    const toggled = select(element);
    for (const each of states) toggled.classed(classOf(each), false);
    toggled
      .classed('on', position > 0)
      .classed('off', position === 0)
      .attr('aria-pressed', position > 0);
    // A value that is none of the states leaves the field invalid, and the shape in no state.
    if (!state) return;
    toggled.classed(classOf(state), true).attr('data-state', state.value);
    if (states.length > 2 && name) toggled.attr('aria-label', `${name}: ${state.label}`);
    showLabel(state);
    runAnimations(element, [String(state.value), position > 0 ? 'on' : 'off']);
  };
}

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
  // ON becomes On or on, as the drawn label has its first and second letters.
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
