import { Part } from '../../base/on-demand';

export const xlsxPart = /* @__PURE__ */ new Part('xlsx', () => import('./contents'));
