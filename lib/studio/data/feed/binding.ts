// Chooses how a fed value shows on a shape, from the value, its name and the look of the shape.

import type { Settings } from '../../api';
import { SCALES } from '../../inspector/colors/scale-editor';
import { TEMPERATURE } from '../tables/look';
import type { Reading } from './readings';

/** What a shape is, as far as that tells what it is for. */
export interface Target {
  kind: 'text' | 'line' | 'liquid' | 'figure';
  /** The name that its author gave it. */
  name?: string;
  /** What is written on it. */
  wording?: string;
  /** The settings that write the value over its text, or over a value that is drawn on it. */
  asText?: Settings;
  /** The settings that make it a level from 0 to 100. */
  asLevel: Settings;
}

const LEVEL = /level|fill|volume|depth|lit(re|er)|charge|battery|\bsoc\b|percent|pct|progress/i;
const GAUGE = /level|liquid|fluid|water|gauge|\bbar\b|progress/i;
const PERCENT = /percent|pct|%/i;
const ALARM = /alarm|alert|fault|error|fail|warn|leak/i;
const [GREEN, RED, GREY] = ['#22a35a', '#dc2626', '#b6bcc6'];
const STATES = [
  ['true', 'false'],
  ['on', 'off'],
  ['On', 'Off'],
  ['ON', 'OFF'],
];

const says = (pattern: RegExp, name = ''): boolean => pattern.test(name.replaceAll('_', ' '));

/** The first of 100, 200, 500, 1000 and so on that is not under a number. */
function roundAbove(number: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(number, 100)));
  return [1, 2, 5, 10].map((each) => each * power).find((each) => each >= number)!;
}

function forState(name: string, [on, off]: string[], { kind }: Target): Settings {
  if (kind === 'line' && on === 'true') return { bind: ['flow'] };
  const colors = [
    { value: on!, label: says(ALARM, name) ? RED : GREEN },
    { value: off!, label: GREY },
  ];
  return { bind: ['fill'], colors };
}

function forNumber({ label, name }: Reading, number: number, target: Target): Settings {
  const { kind, asText, asLevel } = target;
  const max = roundAbove(number);
  if (kind === 'line') return { bind: ['flow'], max };
  const isTemperature = says(TEMPERATURE, says(LEVEL, label) ? label : name);
  const isLevel = !isTemperature && says(LEVEL, name);
  const isGauge = !asText && (kind === 'liquid' || says(GAUGE, target.name));
  const isShare = isLevel && number > 0 && number < 1 && !says(PERCENT, name);
  if (isLevel || isGauge) return { ...asLevel, max: isShare ? 1 : max };
  if (asText) return asText;
  if (!isTemperature) return { bind: ['none'], caption: true };
  const range = { min: number < 0 ? -40 : 0, max: number < 35 ? 40 : max };
  return { bind: ['fill'], scale: [...SCALES['Cold to hot']!], ...range, caption: true };
}

/** A sensor's last digits are noise, and a drawn value shows how many there is room for. */
function formatFor(number: number, { wording = '', asText }: Target): string | undefined {
  const [drawn, decimals = ''] = /^\D*\d+(?:[.,](\d\d?))?\D*$/.exec(wording) ?? [];
  if (asText && drawn && Math.abs(number) >= 10)
    return decimals ? `0.${'0'.repeat(decimals.length)}` : '0';
  return /\.\d{3}/.test(String(number)) && Math.abs(number) >= 1 ? '0.0' : undefined;
}

/** A unit stands apart from its number, but a bare degree sign must touch it. */
function withDegrees(settings: Settings): Settings {
  const { unit, format = '0.0' } = settings;
  return unit === '°' ? { ...settings, unit: undefined, format: `${format}"°"` } : settings;
}

export function bindingFor(reading: Reading, target: Target): Settings {
  const { label, name, value } = reading;
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  const isNumber = typeof number === 'number' && Number.isFinite(number);
  const common = { label, format: isNumber ? formatFor(number, target) : undefined };
  // Nobody wants to read “true”, so that colours a text too.
  if (target.kind === 'text' && typeof value !== 'boolean')
    return withDegrees({ ...common, ...target.asText });
  const states = STATES.find((pair) => pair.includes(String(value)));
  const plain: Settings = target.asText ?? { bind: ['none'], caption: true };
  const own = isNumber
    ? forNumber(reading, number, target)
    : states && forState(name, states, target);
  return withDegrees({ ...common, tooltip: true, ...(own || plain) });
}
