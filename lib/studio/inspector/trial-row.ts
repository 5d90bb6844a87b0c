import { iconButton, make } from '../ui/elements';
import { listOf, type Catalogue } from './abilities';
import type { Card } from './rows/row';
import { rangeOf, takenBy, type Trials } from './trials';
import { numberOrText } from './typed';

/** Lets a person slide or type a value for outputs to show. `refresh` catches up with the fields. */
export function trialRow(
  card: Card,
  trials: Trials,
  catalogue: Catalogue,
): { el: HTMLElement; refresh(): void } {
  const { entries, suffix, stage } = card;
  const sort = takenBy(entries[0]!.settings, catalogue);
  const set = (value: unknown): void => {
    trials.set(
      entries.map(({ name }) => name),
      value,
    );
    refresh();
  };
  const label = { 'aria-label': 'Trial value' };
  const slider = make('input', {
    id: `trial${suffix}`,
    type: 'range',
    className: 'grow',
    ...label,
  });
  slider.oninput = () => set(slider.valueAsNumber);
  const box = make('input', {
    id: `trial-text${suffix}`,
    className: 'input',
    autocomplete: 'off',
    ...label,
  });
  box.oninput = () => set(box.value.trim() ? numberOrText(box.value) : undefined);
  const tick = make('input', { id: `trial${suffix}`, type: 'checkbox' });
  tick.onchange = () => set(tick.checked);
  const clear = iconButton('close', 'End the trial', () => set(undefined), {
    id: `trial-end${suffix}`,
  });

  function refresh(): void {
    const { key, name } = entries[0]!;
    const field = stage.diagram.fields.get(key);
    const [min, max] = rangeOf(field?.attributes ?? {}).sort((one, other) => one - other);
    const value = field?.get('value') ?? '';
    // With no `max`, it reaches as far as the value needs, but does not grow under the pointer.
    const needed = 10 ** Math.ceil(Math.log10(Math.abs(Number(value)) * 1.5 || 1));
    const isOpen =
      field?.get('max') === undefined &&
      listOf(field?.get('bind')).every((each) => each === 'text');
    slider.min = String(min);
    if (document.activeElement !== slider)
      slider.max = String(isOpen ? Math.max(max, needed) : max);
    slider.step = String(10 ** Math.floor(Math.log10((max - min) / 100 || 1)));
    slider.value = String(value === '' ? min : value);
    const isLong = typeof value === 'number' && String(value).length > 8;
    if (document.activeElement !== box)
      box.value = String(isLong ? Number(value.toPrecision(6)) : value);
    tick.checked = Boolean(value);
    clear.disabled = trials.get(name) === undefined;
  }

  const parts = {
    number: [slider, box],
    text: [box],
    flag: [make('label', { className: 'check grow' }, tick, 'On')],
  }[sort];
  refresh();
  const line = make('div', { className: `row trial trial-${sort}` }, ...parts, clear);
  const caption = make('span', {}, 'Trial value, shown only in Design');
  return { el: make('div', { className: 'field' }, caption, line), refresh };
}
