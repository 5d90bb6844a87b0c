import { Part } from '../../../base/on-demand';

export const searchPart = /* @__PURE__ */ new Part('mapper-search', () => import('./search'));
