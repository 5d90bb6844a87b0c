import type { Part } from '../../base/on-demand';
import * as content from './html';

/** For the control `html`. */
export const htmlPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
