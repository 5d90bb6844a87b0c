import type { About } from '../../../models/diagram/about';

const TYPED = ['value', 'placeholder', 'required'];
const OPTIONS = { options: ['Small', 'Medium', 'Large'] };

/** The controls and settings that a diagram has with no feature. */
export const about: About = {
  controls: {
    number: {
      label: 'Number',
      help: 'A number is typed.',
      settings: ['value', 'unit', 'min', 'max', 'step', 'format', 'placeholder', 'required'],
    },
    text: { label: 'Text', help: 'A line of text is typed.', settings: [...TYPED, 'pattern'] },
    range: {
      label: 'Slider',
      help: 'A slider lies over the shape.',
      settings: ['value', 'unit', 'min', 'max', 'step'],
      start: { value: 50 },
    },
    checkbox: { label: 'Checkbox', help: 'Yes or no.', settings: ['value', 'required'] },
    select: {
      label: 'List',
      help: 'One option is picked from a list that drops down.',
      settings: ['options', ...TYPED],
      start: OPTIONS,
    },
    radio: {
      label: 'Radio buttons',
      help: 'One of a few options is picked.',
      settings: ['options', 'value', 'required'],
      start: OPTIONS,
    },
    date: {
      label: 'Date',
      help: 'A day is picked.',
      settings: ['value', 'min', 'max', 'required'],
    },
    color: { label: 'Colour picker', help: 'A colour is picked.', settings: ['value'] },
    textarea: { label: 'Long text', help: 'Several lines of text.', settings: TYPED },
    html: { label: 'HTML', help: 'Shows formatted text.', start: { type: 'output' } },
  },
  settings: {
    value: { label: 'Starting value', only: 'input' },
    unit: { label: 'Unit', example: 'None' },
    min: { label: 'Minimum', kind: 'number' },
    max: { label: 'Maximum', kind: 'number' },
    step: { label: 'Step', kind: 'number', example: 'Any' },
    format: {
      label: 'Format',
      kind: 'format',
      choices: {
        '#,##0': '1,235',
        '#,##0.0': '1,234.6',
        '#,##0.00': '1,234.57',
        '0%': '12%',
        '0.00E+00': '1.23E+03',
        EUR: '€1,234.57',
        USD: '$1,234.57',
        GBP: '£1,234.57',
        'd mmm yyyy': '4 Mar 2026',
      },
    },
    options: { label: 'Options', kind: 'list' },
    placeholder: { label: 'While empty', help: 'Shown until there is a value.' },
    pattern: { label: 'Must match', help: 'A regular expression for the whole text.' },
    required: { label: 'Required', kind: 'flag' },
    inset: { label: 'Box', kind: 'inset', help: 'Where the box lies on its shape.' },
    shape: { label: 'Lies on', kind: 'shapes' },
    label: { label: 'Label', help: 'For screen readers, lists and tooltips.' },
    tabindex: { label: 'Tab order', kind: 'number', example: 'As read', only: 'input' },
    disabled: { label: 'Disabled', kind: 'flag', only: 'input' },
  },
};
