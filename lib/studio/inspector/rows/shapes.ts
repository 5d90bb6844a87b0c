// The rows for settings that name shapes, which are chosen by clicking them.

import { titleOf } from '../../finding/titles';
import { button, iconButton, make } from '../../ui/elements';
import { grouped, list, type Row, type Widget } from './row';

/** Many shapes have one title, so the shape is outlined while the pointer is on it. */
function chip({ card }: Row, name: string, remove?: () => void): HTMLElement {
  const { selection, stage } = card;
  const layer = stage.layers?.named(name);
  const text = layer ? titleOf(layer, stage) : name;
  return make(
    'div',
    {
      className: 'row shape-chip',
      onpointerenter: () => selection.hover([name]),
      onpointerleave: () => selection.hover([]),
    },
    make('span', { className: 'grow' }, text),
    remove && iconButton('close', `Take away ${text}`, remove),
  );
}

function picker(row: Row, text: string, take: (shape: string) => void): HTMLElement {
  const { card, id, setting } = row;
  const ask = (): void => {
    const prompt = `Click the shape for “${setting.label}”`;
    card.onRemove(card.selection.ask({ prompt, take }));
  };
  return button(text, ask, { id, icon: 'target', className: 'pick-shape' });
}

export const shape: Widget = (row) => {
  const { id, setting, set } = row;
  const name = String(row.value ?? '');
  const choices = [
    ['', setting.example ?? 'None'] as const,
    ...Object.entries(setting.choices ?? {}),
  ];
  const isShape = !choices.some(([value]) => value === name);
  const pick = picker(row, isShape ? 'Another' : 'Click a shape', set);
  let shown = isShape ? chip(row, name, () => set(undefined)) : undefined;
  if (!shown && setting.choices) {
    shown = list(`${id}-side`, choices, name, (side) => row.type(side || undefined));
    shown.setAttribute('aria-label', setting.label);
  }
  shown?.classList.add('grow');
  return grouped(row, make('div', { className: 'row' }, shown, pick));
};

export const shapes: Widget = (row) => {
  const names = [row.value ?? []].flat().map(String);
  // A field must lie somewhere.
  const fewest = row.setting.name === 'shape' ? 1 : 0;
  const remover = (name: string) => (): void => {
    const others = names.filter((each) => each !== name);
    row.set(others.length > 0 ? others : undefined);
  };
  const chips = names.map((name) =>
    chip(row, name, names.length > fewest ? remover(name) : undefined),
  );
  const add = picker(row, 'Add a shape', (name) => row.set([...new Set([...names, name])]));
  return grouped(row, ...chips, add);
};
