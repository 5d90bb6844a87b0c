import { Part } from '../../../base/on-demand';

export const helpPart = /* @__PURE__ */ new Part(
  'operator-help',
  () => import('../../../engine/operators/reference'),
);
