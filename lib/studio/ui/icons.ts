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
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  pointer: 'm3.5 2.5 9.5 4.5-4.2 1.6L7 13z',
  input: 'M1.5 4h13v8h-13zM4.5 6.3v3.4',
  output: 'M1.5 4h13v8h-13zM6 7h4M6 9h4',
  legend: 'M2.5 3h3v3h-3zm0 7h3v3h-3zM8.5 4.5h5m-5 7h5',
  text: 'M3.5 5V3.5h9V5M8 3.5v9m-2 0h4',
  rectangle: 'M2.5 3.5h11v9h-11z',
  circle: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11',
  path: 'm2.5 12 2-8.5L9 6.5l4.5-2-1.5 8z',
  image: 'M2.5 3h11v10h-11zm0 8L6 7.5l5 5.5',
  symbol: 'm8 2 6 6-6 6-6-6z',
  group: 'M2.5 5.5h8v8h-8zM5.5 5.5v-3h8v8h-3',
  sidebar: 'M2 3h12v10H2zM6 3v10',
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGSVGElement {
  const svg = create('svg').attr('class', 'icon').attr('viewBox', '0 0 16 16');
  svg.attr('aria-hidden', true).append('path').attr('d', paths[name]);
  return svg.node()!;
}
