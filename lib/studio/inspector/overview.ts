// The parts of the inspector that are about all fields, and not the selected ones.

import type { Selection } from '../models/selection';
import { button, make } from '../ui/elements';
import type { Editor } from './editor';
import type { Entry } from './entries';

const STEPS = [
  'Click a shape, or drag a band over several.',
  'Make it an input, an output, a toggle or a gauge.',
  'Give an output a formula, and switch to Try.',
];
const MOST_LISTED = 200;

export const guide = (): HTMLElement =>
  make(
    'section',
    { className: 'section' },
    make('h2', {}, 'Nothing is selected'),
    make('ol', { className: 'steps' }, ...STEPS.map((step) => make('li', {}, step))),
  );

export function fieldList(
  entries: readonly Entry[],
  selection: Selection,
  editor: Editor,
): HTMLElement {
  const section = make('section', { id: 'fields', className: 'section' });
  if (entries.length === 0) return section;
  const chips = entries.slice(0, MOST_LISTED).map(({ key, name, type, shapes }) =>
    make(
      'button',
      {
        type: 'button',
        className: type === 'output' ? 'chip good' : 'chip',
        title: type === 'output' ? 'An output' : 'An input',
        onclick: () => selection.select(shapes, shapes.length > 0 ? [] : [key]),
        onpointerenter: () => selection.hover(shapes),
        onpointerleave: () => selection.hover([]),
      },
      name,
    ),
  );
  const step = button('Add a formula with no shape', () => editor.createStep(), {
    id: 'add-step',
    icon: 'plus',
    className: 'quiet',
  });
  section.append(make('h2', {}, 'Fields'), make('div', { className: 'chips' }, ...chips), step);
  return section;
}
