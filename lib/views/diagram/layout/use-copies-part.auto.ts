import { Part } from '../../../base/on-demand';

export const useCopiesPart = /* @__PURE__ */ new Part('drawing', () => import('./use-copies'));
