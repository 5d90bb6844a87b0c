import type { Part } from '../../base/on-demand';
import * as content from './dates';

/** What it takes to add, subtract and compare dates and times. */
export const datesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
