import { Part } from '../../base/on-demand';

export const yamlPart = /* @__PURE__ */ new Part('yaml', () => import('./contents'));
