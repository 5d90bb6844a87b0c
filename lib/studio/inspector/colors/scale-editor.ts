import { iconButton, make } from '../../ui/elements';
import { colorBox } from './color-box';

export const DEFAULT_SCALE = ['#2c7bb6', '#ffffbf', '#d7191c'];

/** All but the last can be read with no sense of red and green. */
export const SCALES: Record<string, readonly string[]> = {
  'Cold to hot': DEFAULT_SCALE,
  'Yellow to blue': ['#fbf3b9', '#a5d6b0', '#4aa8bd', '#2c6aa8', '#202f74'],
  Blues: ['#eaf2fb', '#6baed6', '#08306b'],
  Heat: ['#fff3c4', '#fd8d3c', '#800026'],
  'Purple to yellow': ['#440154', '#21918c', '#fde725'],
  'Green to red': ['#1a9850', '#fee08b', '#d73027'],
};

const [FEWEST, MOST] = [2, 7];

const gradientOf = (colors: readonly string[]): string =>
  `linear-gradient(to right, ${colors.join(', ')})`;

/** Edits the setting `scale`: a ready-made one is picked, or each of its colours. */
export function scaleEditor(
  given: readonly string[],
  onChange: (scale: string[]) => void,
): HTMLElement {
  let scale = [...given];
  const presets = Object.entries(SCALES).map(([name, colors]) => {
    const onclick = (): void => replace(colors);
    const preset = make('button', { type: 'button', title: name, 'aria-label': name, onclick });
    preset.style.backgroundImage = gradientOf(colors);
    return { preset, colors };
  });
  const stops = make('div', { className: 'scale-stops' });
  const fewer = iconButton('minus', 'One colour fewer', () => replace(scale.slice(0, -1)));
  const more = iconButton('plus', 'One colour more', () => replace([...scale, '#000000']));
  const reverse = iconButton('swap', 'Reverse the scale', () => replace([...scale].reverse()));

  function paint(): void {
    stops.style.backgroundImage = gradientOf(scale);
    for (const { preset, colors } of presets) {
      preset.setAttribute('aria-pressed', String(colors.join() === scale.join()));
    }
    fewer.disabled = scale.length <= FEWEST;
    more.disabled = scale.length >= MOST;
  }

  function draw(): void {
    const boxes = scale.map((color, index) =>
      colorBox(color, `Colour ${index + 1} of ${scale.length}`, (picked) => {
        scale = scale.map((each, at) => (at === index ? picked : each));
        paint();
        onChange(scale);
      }),
    );
    stops.replaceChildren(...boxes);
    paint();
  }

  function replace(colors: readonly string[]): void {
    scale = [...colors];
    draw();
    onChange(scale);
  }

  draw();
  return make(
    'div',
    { className: 'scale-editor' },
    make('div', { className: 'scale-presets' }, ...presets.map(({ preset }) => preset)),
    make(
      'div',
      { className: 'row' },
      stops,
      make('div', { className: 'scale-tools' }, fewer, more, reverse),
    ),
  );
}
