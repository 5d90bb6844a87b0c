import { make } from '../../ui/elements';

let context: CanvasRenderingContext2D | null | undefined;

/** A picker takes only `#rrggbb`. A canvas turns any other way of writing a colour into that. */
function hexOf(color: string): string {
  context ??= document.createElement('canvas').getContext('2d');
  if (!context) return color;
  // A colour that it cannot read leaves the one before.
  for (const each of ['#000000', color]) context.fillStyle = each;
  const read = String(context.fillStyle);
  const channels = /^rgba\((\d+), (\d+), (\d+)/.exec(read)?.slice(1);
  const pairs = channels?.map((channel) => Number(channel).toString(16).padStart(2, '0'));
  return pairs ? `#${pairs.join('')}` : read;
}

/** A swatch that opens the system's colour picker. */
export function colorBox(
  color: string,
  label: string,
  onChange: (color: string) => void,
): HTMLInputElement {
  const input = make('input', { type: 'color', className: 'color-box', 'aria-label': label });
  input.value = hexOf(color);
  input.oninput = () => onChange(input.value);
  return input;
}
