import { Part } from '../../../base/on-demand';

export const choiceShapesPart = /* @__PURE__ */ new Part(
  'drawing',
  () => import('./choice-shapes'),
);
