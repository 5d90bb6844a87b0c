import { insetOf } from '../../defaults/boxes';
import { roomBeside, type Side } from '../../defaults/room';
import { button, make } from '../../ui/elements';
import { numberBoxes } from './plain';
import { grouped, type Widget } from './row';

const SIDES: Record<Side, string> = {
  above: 'Above',
  right: 'Right',
  below: 'Below',
  left: 'Left',
};
const MARGINS = ['Top', 'Right', 'Bottom', 'Left'].map((side) => `${side} margin, in percent`);

/** Puts a box over its shape, or on one side of the shape's caption. */
export const inset: Widget = (row) => {
  const { editor, entries } = row.card;
  function move(side: Side): void {
    const sightOf = editor.sights(entries);
    editor.change(entries, (entry) => {
      const sight = sightOf(entry);
      if (!sight) return {};
      const { look, survey } = sight;
      return { inset: insetOf(roomBeside(survey.surroundingsOf(look), side), look.frame) };
    });
  }
  const sides = (Object.keys(SIDES) as Side[]).map((side) =>
    button(SIDES[side], () => move(side), {
      id: `${row.id}-${side}`,
      title: `${SIDES[side]}, beside the caption`,
    }),
  );
  const over = button('Over', () => row.set(undefined), {
    id: row.id,
    title: 'Over the whole shape',
  });
  const [top = 0, right = top, bottom = top, left = right] = [row.value ?? []].flat();
  const margins = numberBoxes(row, MARGINS, row.isMixed ? [] : [top, right, bottom, left]);
  return grouped(row, make('div', { className: 'segmented' }, over, ...sides), margins);
};
