import { Part } from '../../base/on-demand';

export const htmlPart = /* @__PURE__ */ new Part('html', () => import('./html'));
