import { Part } from '../../../base/on-demand';

export const reviewPart = /* @__PURE__ */ new Part('mapper-review', () => import('./contents'));
