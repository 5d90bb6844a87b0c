import type { Part } from '../../../base/on-demand';
import * as content from './contents';

/** Where code is fetched on demand, this has a stand-in whose `content` comes later. */
export const menusPart: Pick<Part<typeof content>, 'content' | 'fetch'> = {
  content,
  fetch: () => Promise.resolve(content),
};
