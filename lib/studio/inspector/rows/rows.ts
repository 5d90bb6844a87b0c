import type { Control, Setting } from '../abilities';
import { colors, scale } from './colors';
import { template } from './formula';
import { inset } from './inset';
import { choice, color, date, flag, format, number, options, pair, text } from './plain';
import { rowOf, type Card, type Widget } from './row';
import { shape, shapes } from './shapes';

const widgets: Record<NonNullable<Setting['kind']>, Widget> = {
  ...{ text, number, flag, choice, pair, inset, format, template },
  ...{ list: options, shape, shapes, color, colors, scale },
};

/** A starting value and its limits are entered as the control's own values are. */
const byValueKind: Partial<Record<Control['like'], Record<string, Widget>>> = {
  number: { value: number },
  range: { value: number },
  checkbox: { value: flag },
  toggle: { value: flag },
  color: { value: color },
  date: { value: date, min: date, max: date },
};

const EXAMPLES: Record<string, string> = { min: '0', max: '100' };

/** The row for one setting of a card's fields, which may be inputs with this control. */
export function rowFor(card: Card, setting: Setting, control?: Control): HTMLElement {
  const isWord = setting.name === 'value' && card.entries.some(({ settings }) => settings.states);
  const own = control && !isWord ? byValueKind[control.like]?.[setting.name] : undefined;
  const isTyped = control && !control.isOnShapes && control.like !== 'range';
  const example = setting.example ?? (isTyped ? undefined : EXAMPLES[setting.name]);
  const label = own === flag ? 'Starts switched on' : setting.label;
  const widget = own ?? widgets[setting.kind ?? 'text'] ?? text;
  return widget(rowOf(card, { ...setting, label, example }));
}
