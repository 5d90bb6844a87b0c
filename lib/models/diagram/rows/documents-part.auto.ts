import { Part } from '../../../base/on-demand';

export const documentsPart = /* @__PURE__ */ new Part('engine', () => import('./documents'));
