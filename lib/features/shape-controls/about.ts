import type { About } from '../../models/diagram/about';

const HANDLE = ['value', 'unit', 'min', 'max', 'step', 'box'];

export const about: About = {
  controls: {
    toggle: {
      label: 'Toggle',
      help: 'A click switches the shape on or off.',
      settings: ['value', 'states', 'colors'],
      start: { colors: { on: '#ffd700' } },
    },
    button: { label: 'Button', help: 'The page hears when the shape is pressed.' },
    choice: {
      label: 'Choice',
      help: 'One of several shapes is picked, as a seat is.',
      settings: ['multiple', 'required', 'colors'],
      start: { colors: { on: '#56b4e9' } },
    },
    slider: {
      label: 'Handle on a track',
      help: 'The shape is dragged along another.',
      settings: ['track', ...HANDLE],
    },
    knob: {
      label: 'Knob',
      help: 'The shape is turned.',
      settings: [...HANDLE, 'angles', 'pivot'],
      start: { angles: [-135, 135] },
    },
  },
  settings: {
    states: { label: 'States', kind: 'list', help: 'In place of off and on.' },
    multiple: { label: 'Several can be picked', kind: 'flag' },
    box: {
      label: 'Also typed in',
      kind: 'shape',
      example: 'No box',
      help: 'A shape where the same value can be typed.',
    },
  },
};
