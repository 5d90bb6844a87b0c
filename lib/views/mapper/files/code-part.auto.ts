import { Part } from '../../../base/on-demand';

export const codePart = /* @__PURE__ */ new Part('mapper-export', () => import('./save-code'));
