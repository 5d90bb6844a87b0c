import { Part } from '../../base/on-demand';

export const entriesPart = /* @__PURE__ */ new Part('menu', () => import('./entries'));
