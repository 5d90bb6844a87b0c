import { Part } from '../../base/on-demand';

export const linkedFilesPart = /* @__PURE__ */ new Part(
  'linked-files',
  () => import('./linked-files'),
);
