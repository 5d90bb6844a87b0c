import type { Part } from '../../base/on-demand';
import * as content from './rare-sections';

/** It is asked for when a pattern is read, and so is there whenever a value is written. */
export const rareSectionsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
