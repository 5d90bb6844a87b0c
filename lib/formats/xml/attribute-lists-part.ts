import type { Part } from '../../base/on-demand';
import * as content from './attribute-lists';

/** What it takes to read a document whose DTD declares attributes. */
export const attributeListsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
