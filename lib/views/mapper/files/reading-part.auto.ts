import { Part } from '../../../base/on-demand';

export const readingPart = /* @__PURE__ */ new Part(
  'mapper-files',
  () => import('./schema-reading'),
);
