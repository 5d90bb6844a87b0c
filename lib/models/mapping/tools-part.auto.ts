import { Part } from '../../base/on-demand';
import { namedPart } from '../../engine/named/part.auto';

export const toolsPart = /* @__PURE__ */ new Part('engine', async () => {
  const [tools] = await Promise.all([import('./tools'), namedPart.fetch()]);
  return tools;
});
