import { Part } from '../../base/on-demand';

export const namedPart = /* @__PURE__ */ new Part('engine', () => import('./contents'));
