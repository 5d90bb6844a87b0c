import { Part } from '../../../base/on-demand';

export const customPart = /* @__PURE__ */ new Part('drawing', () => import('./custom'));
