// Chooses how a fed value shows on a shape, from the value, its name and the look of the shape.

import type { Settings } from '../../api';
import { SCALES } from '../../inspector/colors/scale-editor';
import { TEMPERATURE } from '../tables/look';
import type { Reading } from './readings';

export interface Look {
  kind: 'text' | 'line' | 'figure';
  /** Whether it has a label that stands for a value, such as `21 °C` or `--`. */
  showsValue: boolean;
  /** The unit in that label. */
  unit?: string;
}

const LEVEL =
  /level|fill|volume|litre|liter|charge|battery|(^|[^a-z])soc|percent|pct|progress|füll|niveau|nivel/i;
const ALARM = /alarm|alert|fault|error|fail|warn|leak/i;
const SWITCH = /^(on|off|true|false)$/i;
const [GREEN, RED, GREY] = ['#22a35a', '#dc2626', '#b6bcc6'];

/** The first of 100, 200, 500, 1000 and so on that is not under a number. */
function roundAbove(number: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(number, 100)));
  return [1, 2, 5, 10].map((each) => each * power).find((each) => each >= number)!;
}

function onFigure(label: string, name: string, number: number): Settings {
  const isNamed = (pattern: RegExp): boolean => pattern.test(label);
  if (isNamed(TEMPERATURE) || (!isNamed(LEVEL) && TEMPERATURE.test(name))) {
    const [min, max] = [number < 0 ? -40 : 0, number < 35 ? 40 : roundAbove(number)];
    return { bind: 'fill', scale: [...SCALES['Cold to hot']!], min, max, caption: true };
  }
  if (LEVEL.test(name)) return { bind: 'level', min: 0, max: roundAbove(number) };
  return { bind: 'none', caption: true };
}

export function bindingFor(
  { label, name, value }: Reading,
  { kind, showsValue, unit }: Look,
): Settings {
  const shown = { label, tooltip: true };
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  const isNumber = typeof number === 'number' && Number.isFinite(number);
  // A sensor's last digits are noise, and would not fit.
  const format =
    isNumber && /\.\d{3}/.test(String(number)) && Math.abs(number) >= 1 ? '0.0' : undefined;
  const isSwitch = typeof value === 'boolean' || SWITCH.test(String(value));
  if (kind === 'text') return { label, bind: 'text', unit, format };
  if (isSwitch) {
    const [on, off] = /^o/i.test(String(value)) ? ['on', 'off'] : ['true', 'false'];
    const cased = (word: string): string =>
      /^[A-Z]+$/.test(String(value)) ? word.toUpperCase() : word;
    const colors = `${cased(on)}=${ALARM.test(name) ? RED : GREEN}, ${cased(off)}=${GREY}`;
    return kind === 'line' ? { ...shown, bind: 'flow' } : { ...shown, bind: 'fill', colors };
  }
  if (showsValue) return { label, bind: 'text', unit, format };
  if (!isNumber) return { ...shown, bind: 'none', caption: true };
  if (kind === 'line') return { ...shown, bind: 'flow', max: roundAbove(number), format };
  return { ...shown, ...onFigure(label, name, number), format };
}
