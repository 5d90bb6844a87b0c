import { Part } from '../../base/on-demand';

export const datesPart = /* @__PURE__ */ new Part('operators', () => import('./dates'));
