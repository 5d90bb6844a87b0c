import type { Part } from '../../base/on-demand';
import * as content from './tools';

/** What it takes to match fields by name, and to export the adjacency. */
export const toolsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
