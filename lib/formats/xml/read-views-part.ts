import type { Part } from '../../base/on-demand';
import * as content from './read-views';

/** What it takes to read mixed content, repeated groups and wildcards in their order. */
export const viewsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
