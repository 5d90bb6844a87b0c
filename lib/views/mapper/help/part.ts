import type { Part } from '../../../base/on-demand';
import * as content from '../../../engine/operators/reference';

export const helpPart: Pick<Part<typeof content>, 'content' | 'fetch'> = {
  content,
  fetch: async () => content,
};
