import { Part } from '../../base/on-demand';

export const xmlCopiesPart = /* @__PURE__ */ new Part('engine', () => import('./xml-copies'));
