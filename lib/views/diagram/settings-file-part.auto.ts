import { Part } from '../../base/on-demand';

export const settingsFilePart = /* @__PURE__ */ new Part(
  'drawing',
  () => import('./settings-file'),
);
