import { button, iconButton, make } from '../../ui/elements';
import { numberOrText } from '../typed';
import { colorBox } from './color-box';

/** One entry of the setting `colors`. Its label is the colour. */
export interface Threshold {
  value: string | number | boolean;
  label: string;
}

const COLORS = ['#1a9850', '#f0b400', '#d73027', '#0072b2', '#cc79a7', '#56b4e9', '#777777'];

const isNumber = (value: Threshold['value']): boolean => /^-?\d*\.?\d+$/.test(String(value));

/** Green, amber and red over a range. */
export const thresholdsOver = (min: number, max: number): Threshold[] =>
  [0, 0.6, 0.8].map((share, index) => ({
    value: Number((min + (max - min) * share).toPrecision(6)),
    label: COLORS[index]!,
  }));

/** The next threshold lies as far above the last as that does above the one before. */
function following(thresholds: readonly Threshold[]): Threshold {
  const label = COLORS[thresholds.length % COLORS.length]!;
  if (!thresholds.every(({ value }) => isNumber(value))) return { value: '', label };
  const [last = -10, before = last - 10] = thresholds.map(({ value }) => Number(value)).reverse();
  return { value: Number((2 * last - before).toPrecision(6)), label };
}

/** Edits the setting `colors`: a colour from each number up, or for each word. */
export function thresholdsEditor(
  given: readonly Threshold[],
  onChange: (thresholds: Threshold[]) => void,
): HTMLElement {
  const thresholds = given.map((each) => ({ ...each }));
  const list = make('div');
  const report = (): void =>
    onChange(thresholds.filter(({ value }) => value !== '').map((each) => ({ ...each })));

  function addRow(threshold: Threshold): HTMLInputElement {
    const swatch = colorBox(threshold.label, 'Colour', (color) => {
      threshold.label = color;
      report();
    });
    const leadFor = (): string => (isNumber(threshold.value) ? 'From' : 'When');
    const lead = make('span', {}, leadFor());
    const input = make('input', { className: 'input', value: String(threshold.value) });
    input.oninput = () => {
      threshold.value = numberOrText(input.value);
      lead.textContent = leadFor();
      report();
    };
    const remove = iconButton('close', 'Remove this colour', () => {
      thresholds.splice(thresholds.indexOf(threshold), 1);
      row.remove();
      adder.focus();
      report();
    });
    const label = make('label', {}, lead, input);
    const row = list.appendChild(
      make('div', { className: 'row threshold' }, swatch, label, remove),
    );
    return input;
  }

  function add(): void {
    const threshold = following(thresholds);
    thresholds.push(threshold);
    addRow(threshold).focus();
    report();
  }

  const adder = button('Add a colour', add, { icon: 'plus', className: 'quiet' });
  thresholds.forEach(addRow);
  return make('div', { className: 'thresholds-editor' }, list, adder);
}
