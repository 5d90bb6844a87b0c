import { Part } from '../../base/on-demand';

export const customFormatPart = /* @__PURE__ */ new Part('engine', () => import('./format'));
