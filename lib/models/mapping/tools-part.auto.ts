import { Part } from '../../base/on-demand';

export const toolsPart = /* @__PURE__ */ new Part('engine', () => import('./tools'));
