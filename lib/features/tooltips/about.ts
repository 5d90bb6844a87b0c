import type { About } from '../../models/diagram/about';

export const about: About = {
  settings: {
    tooltip: {
      label: 'Tooltip',
      help: 'Shows on hover, focus or tap.',
      kind: 'template',
      example: 'Label and value',
      start: { tooltip: true },
    },
    caption: {
      label: 'Caption',
      help: 'Is written in the middle of the shape.',
      kind: 'template',
      example: 'The value',
      start: { caption: true },
    },
    link: {
      label: 'Link',
      help: 'The address that the shape leads to.',
      kind: 'template',
      example: 'https://',
      start: { link: '' },
    },
    legend: {
      label: 'Legend',
      help: 'Explains the colours, under the drawing.',
      example: 'Its title',
      start: { legend: true, scale: ['#2c7bb6', '#ffffbf', '#d7191c'] },
    },
  },
};
