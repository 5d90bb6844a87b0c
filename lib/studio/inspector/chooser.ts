// Offers all that a shape can be made to do.

import { icon, type IconName } from '../ui/icons';
import { make } from '../ui/elements';
import type { Ability, Catalogue } from './abilities';

/** With no ability, a plain output is meant. */
type Choose = (ability?: Ability) => void;

function tile(name: IconName, label: string, help: string, onclick: () => void): HTMLElement {
  const properties = { id: name, type: 'button' as const, className: 'tile', onclick };
  const words = make('span', {}, make('strong', {}, label), make('small', {}, help));
  return make('button', properties, icon(name), words);
}

function group(title: string, abilities: readonly Ability[], choose: Choose): HTMLElement {
  const chips = abilities.map((ability) => {
    const { sort, name, label, help } = ability;
    const properties = { id: `add-${sort}-${name}`, className: 'offer', title: help };
    return make('button', { ...properties, type: 'button', onclick: () => choose(ability) }, label);
  });
  const properties = { className: 'field', role: 'group', 'aria-label': title };
  return make('div', properties, title, make('div', { className: 'chips' }, ...chips));
}

/** The four most usual come first. */
export function chooser(catalogue: Catalogue, choose: Choose): HTMLElement[] {
  const { controls, bindings, notes } = catalogue;
  const isOutput = (ability: Ability): boolean => ability.start?.type === 'output';
  const inBoxes = controls.filter((each) => !each.isOnShapes && !isOutput(each));
  return [
    make(
      'div',
      { className: 'tiles' },
      tile('role-input', 'Input', 'Type a number', () => choose(catalogue.control('number'))),
      tile('role-output', 'Output', 'Show a result', () => choose()),
      tile('role-toggle', 'Toggle', 'On or off', () => choose(catalogue.control('toggle'))),
      tile('role-gauge', 'Gauge', 'Fill to a level', () => choose(catalogue.binding('level'))),
    ),
    group('Enter a value in a box', inBoxes, choose),
    group(
      'Make the shape a control',
      controls.filter(({ isOnShapes }) => isOnShapes),
      choose,
    ),
    group('Show a value by', [...bindings, ...controls.filter(isOutput)], choose),
    group('Help people read it', notes, choose),
  ];
}
