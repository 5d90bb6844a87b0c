import type { Part } from '../../../base/on-demand';
import * as content from './schema-reading';

export const readingPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
