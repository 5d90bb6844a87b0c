import { Part } from '../../../base/on-demand';

export const dialogsPart = /* @__PURE__ */ new Part('mapper-dialogs', () => import('./contents'));
