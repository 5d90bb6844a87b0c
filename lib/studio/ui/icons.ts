import { create } from 'd3-selection';

/** Each is one stroked path in a square of 16. */
const paths = {
  open: 'M2 12.5v-9h4l1.5 2H14v7z',
  undo: 'M5.5 3 2.5 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
  close: 'm4 4 8 8m0-8-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  trash: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  code: 'M5.5 4.5 2 8l3.5 3.5m5-7L14 8l-3.5 3.5',
  wire: 'M2 12h2.5c3.5 0 3.5-8 7-8H14',
  table: 'M2.5 3h11v10h-11zM2.5 6.5h11M6.5 3v10',
  target: 'M8 1.5v3m0 7v3M1.5 8h3m7 0h3M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9',
  'role-input': 'M1.5 4.5h13v7h-13zM4.5 6.5v3',
  'role-output': 'M1.5 4.5h13v7h-13zM6 7h4M6 9h4',
  'role-toggle':
    'M5 4.5h6a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7M11 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
  'role-gauge': 'M4 2v10.5l1.5 1.5h5l1.5-1.5V2M4 8c3-2 5 2 8 0',
  slider: 'M2 8h6m4 0h2M10 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  swap: 'M3 5.5h10L10.5 3M13 10.5H3L5.5 13',
  chevron: 'm6 4 4 4-4 4',
  sidebar: 'M2 3h12v10H2zM6 3v10',
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGSVGElement {
  const svg = create('svg').attr('class', 'icon').attr('viewBox', '0 0 16 16');
  svg.attr('aria-hidden', true).append('path').attr('d', paths[name]);
  return svg.node()!;
}
