import { Part } from '../../base/on-demand';

export const viewsPart = /* @__PURE__ */ new Part('engine', () => import('./read-views'));
