import { Part } from '../../base/on-demand';

export const rareSectionsPart = /* @__PURE__ */ new Part(
  'format-patterns',
  () => import('./rare-sections'),
);
