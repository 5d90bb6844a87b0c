import type { Part } from '../../../base/on-demand';
import * as content from './search';

/** A tree has a query or a filter only once this is there. */
export const searchPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
