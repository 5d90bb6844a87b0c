// Stands in for `parts.ts`, which says what each part is for.

import { Part } from '../base/on-demand';
import { regexPart } from '../base/safe-regex/part.auto';

export const cssPart = new Part('drawing-css', () => import('./isolate/css/index'));
export const drawioPart = new Part('drawio', () => import('./drawio/cells'));
export const purifyPart = new Part('sanitizer', () => import('./isolate/purify'));
export const repairsPart = new Part('svg-repairs', () => import('./read/repairs/index'));
export const unpackPart = new Part('unpack', () => import('./read/unpack'));

export const drawingParts: readonly Part<unknown>[] = [
  cssPart,
  drawioPart,
  regexPart,
  repairsPart,
  unpackPart,
];
