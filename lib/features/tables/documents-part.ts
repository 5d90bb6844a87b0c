import type { Part } from '../../base/on-demand';
import * as content from './documents';

/** The readers of documents, which a table from a list or from JSON does not need. */
export const documentsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
