import { button, make } from '../../ui/elements';
import { DEFAULT_SCALE, scaleEditor } from './scale-editor';
import { thresholdsEditor, thresholdsOver, type Threshold } from './thresholds-editor';

/** The settings `scale` and `colors`, of which a field or a table has one. */
export interface Coloring {
  scale?: readonly string[];
  colors?: readonly Threshold[];
}

interface Options {
  /** The least and the greatest value, to spread the first thresholds over. */
  range(): [number, number];
  onChange(coloring: Coloring): void;
}

/** Edits colours as a blended scale or by thresholds. Each way is kept while the other is tried. */
export function colorsEditor(given: Coloring, { range, onChange }: Options): HTMLElement {
  let { scale, colors } = given;
  const body = make('div');
  const setScale = (next: readonly string[]): void =>
    onChange({ scale: (scale = next), colors: undefined });
  const setColors = (next: readonly Threshold[]): void =>
    onChange({ scale: undefined, colors: (colors = next) });

  function show(way: HTMLElement): void {
    for (const each of [blend, steps]) each.setAttribute('aria-pressed', String(each === way));
    body.replaceChildren(
      way === blend ? scaleEditor(scale!, setScale) : thresholdsEditor(colors!, setColors),
    );
  }

  const blend = button('Scale', () => {
    setScale(scale ?? DEFAULT_SCALE);
    show(blend);
  });
  const steps = button('Thresholds', () => {
    setColors(colors ?? thresholdsOver(...range()));
    show(steps);
  });
  if (scale || colors) show(scale ? blend : steps);
  const ways = make('div', { className: 'segmented' }, blend, steps);
  return make('div', { className: 'colors-editor' }, ways, body);
}
