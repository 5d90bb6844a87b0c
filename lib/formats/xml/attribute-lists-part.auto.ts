import { Part } from '../../base/on-demand';

export const attributeListsPart = /* @__PURE__ */ new Part(
  'engine',
  () => import('./attribute-lists'),
);
