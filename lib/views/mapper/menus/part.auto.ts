import { Part } from '../../../base/on-demand';

export const menusPart = /* @__PURE__ */ new Part('mapper-menus', () => import('./contents'));
