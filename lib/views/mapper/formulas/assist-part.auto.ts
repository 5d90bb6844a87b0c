import { Part } from '../../../base/on-demand';

export const assistPart = /* @__PURE__ */ new Part('formula-help', () => import('./assist'));
