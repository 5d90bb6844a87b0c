import type { Field, Settings } from './work';

/** One box in the side panel. */
export interface Row {
  setting: keyof Settings;
  label: string;
  hint?: string;
  half?: boolean;
  /** Makes it a list to pick from, by value. */
  choices?: Record<string, string>;
  checkbox?: boolean;
  when?: (settings: Settings) => boolean;
}

export interface Role {
  label: string;
  type: 'input' | 'output';
  /** What a shape's settings are set to when it takes the role. */
  start: Settings;
  rows: Row[];
}

const controlIs = (pattern: RegExp) => (settings: Settings) =>
  pattern.test(settings.control ?? 'text');
const binds = (name: string) => (settings: Settings) => String(settings.bind).includes(name);
const numeric = controlIs(/number|range/);

const label: Row = { setting: 'label', label: 'Label', hint: 'For screen readers' };
const formula: Row = { setting: 'formula', label: 'Formula', hint: 'Such as width * height' };
const unit: Row = { setting: 'unit', label: 'Unit', half: true };
const min: Row = { setting: 'min', label: 'Minimum', half: true };
const max: Row = { setting: 'max', label: 'Maximum', half: true };

export const roles = {
  input: {
    label: 'Input',
    type: 'input',
    start: { control: 'number' },
    rows: [
      {
        setting: 'control',
        label: 'Kind',
        choices: {
          number: 'Number',
          text: 'Text',
          range: 'Slider',
          checkbox: 'Checkbox',
          select: 'List',
          radio: 'Radio buttons',
          date: 'Date',
          color: 'Colour',
          textarea: 'Long text',
        },
      },
      {
        setting: 'options',
        label: 'Options',
        hint: 'Small, Medium, Large',
        when: controlIs(/select|radio/),
      },
      { setting: 'value', label: 'Starting value', half: true },
      { ...unit, when: numeric },
      { ...min, when: numeric },
      { ...max, when: numeric },
      label,
      { setting: 'required', label: 'Required', checkbox: true },
    ],
  },
  output: {
    label: 'Output',
    type: 'output',
    start: { bind: [] },
    rows: [
      formula,
      { setting: 'format', label: 'Format', hint: '0.00, 0% or EUR', half: true },
      unit,
      {
        setting: 'bind',
        label: 'Show as',
        choices: {
          '': 'A box over the shape',
          text: 'The shape’s own text',
          visible: 'The shape, shown or hidden',
        },
      },
      label,
    ],
  },
  toggle: {
    label: 'Toggle',
    type: 'input',
    start: { control: 'toggle', colors: 'on=gold' },
    rows: [
      { setting: 'colors', label: 'Colours', hint: 'on=gold, off=grey' },
      { setting: 'states', label: 'States', hint: 'Optional: off, low, high' },
      label,
    ],
  },
  gauge: {
    label: 'Gauge',
    type: 'output',
    start: { bind: 'level', min: 0, max: 100 },
    rows: [
      formula,
      {
        setting: 'bind',
        label: 'Show as',
        choices: { level: 'A fill level', rotate: 'A needle that turns', fill: 'A colour' },
      },
      min,
      max,
      { setting: 'angles', label: 'Degrees', hint: '-90, 90', half: true, when: binds('rotate') },
      {
        setting: 'pivot',
        label: 'Turns about',
        half: true,
        when: binds('rotate'),
        choices: {
          '': 'Its centre',
          bottom: 'Its bottom',
          top: 'Its top',
          left: 'Its left',
          right: 'Its right',
        },
      },
      { setting: 'colors', label: 'Colours from a value up', hint: '0=green, 80=red' },
    ],
  },
} satisfies Record<string, Role>;

export type RoleName = keyof typeof roles;

export function roleOf(field: Field): RoleName {
  if (field.get('type') === 'input') return field.get('control') === 'toggle' ? 'toggle' : 'input';
  return /level|rotate|fill|stroke/.test(String(field.get('bind'))) ? 'gauge' : 'output';
}
