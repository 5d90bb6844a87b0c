import type { About } from '../../models/diagram/about';

const RANGE = ['min', 'max'];
const SIZED = [...RANGE, 'from', 'ease'];
const PAINTED = ['scale', 'colors', ...RANGE, 'ease'];
const BLENDED = { scale: ['#2c7bb6', '#ffffbf', '#d7191c'] };
const SIDES = { bottom: 'The bottom', top: 'The top', left: 'The left', right: 'The right' };

export const about: About = {
  bindings: {
    text: { label: 'Its text', help: 'The value replaces the shape’s text.', takes: 'text' },
    level: {
      label: 'Level',
      help: 'The shape fills up, as a tank does.',
      settings: [...SIZED, 'filled'],
    },
    fill: { label: 'Fill colour', help: 'Paints the body.', settings: PAINTED, start: BLENDED },
    stroke: {
      label: 'Line colour',
      help: 'Paints the outline, or a line and its heads.',
      settings: PAINTED,
      start: BLENDED,
    },
    color: { label: 'Text colour', help: 'Paints the label.', settings: PAINTED, start: BLENDED },
    rotate: {
      label: 'Needle',
      help: 'The shape turns to an angle.',
      settings: [...RANGE, 'angles', 'pivot', 'ease'],
      start: { angles: [-90, 90] },
    },
    visible: {
      label: 'Show or hide',
      help: 'The shape is hidden while the value is empty, false or 0.',
      takes: 'flag',
    },
    opacity: { label: 'Fade', help: 'From clear to opaque.', settings: [...RANGE, 'ease'] },
    width: { label: 'Width', help: 'From nothing to its drawn width.', settings: SIZED },
    height: { label: 'Height', help: 'From nothing to its drawn height.', settings: SIZED },
    stretch: {
      label: 'Stretch',
      help: 'The shape gets longer or shorter than it was drawn.',
      settings: [...RANGE, 'drawn', 'from', 'carry', 'ease'],
    },
    bend: {
      label: 'Bend',
      help: 'The shape sags like a beam.',
      settings: [...RANGE, 'from', 'carry', 'ease'],
    },
    move: {
      label: 'Move',
      help: 'The shape travels along a track.',
      settings: ['track', ...RANGE, 'ease'],
    },
    spin: {
      label: 'Spin',
      help: 'The shape keeps turning, faster as the value grows.',
      settings: [...RANGE, 'pivot', 'ease'],
    },
    flow: {
      label: 'Flow',
      help: 'Dashes run along a line or a pipe.',
      settings: [...RANGE, 'ease'],
    },
    blink: { label: 'Blink', help: 'The shape dims and comes back.', settings: RANGE },
    image: { label: 'Image', help: 'Shows the image at the value’s address.', takes: 'text' },
    class: { label: 'CSS class', help: 'Adds the value as classes.', takes: 'text' },
    none: { label: 'No box', help: 'The value is only for formulas, tooltips and captions.' },
  },
  settings: {
    scale: { label: 'Scale', kind: 'scale' },
    colors: { label: 'Colours', kind: 'colors' },
    from: { label: 'Starts from', kind: 'choice', choices: SIDES, help: 'The side that stays.' },
    angles: { label: 'Degrees', kind: 'pair', help: 'At the minimum, and at the maximum.' },
    pivot: { label: 'Turns about', kind: 'shape', choices: SIDES, example: 'Its centre' },
    track: { label: 'Track', kind: 'shape', help: 'The shape that it travels along.' },
    drawn: {
      label: 'Drawn at',
      kind: 'number',
      example: 'The maximum',
      help: 'The value at which it looks as it was drawn.',
    },
    filled: {
      label: 'Drawn % full',
      kind: 'number',
      example: '100',
      help: 'How full it was drawn.',
    },
    carry: { label: 'Takes along', kind: 'shapes', help: 'Shapes that move with it.' },
    ease: {
      label: 'Glide, in seconds',
      kind: 'number',
      example: '0',
      help: 'How long it takes to reach a new value.',
    },
  },
};
