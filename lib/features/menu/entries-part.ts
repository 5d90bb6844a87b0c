import type { Part } from '../../base/on-demand';
import * as content from './entries';

/** For when the menu is opened. */
export const entriesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
