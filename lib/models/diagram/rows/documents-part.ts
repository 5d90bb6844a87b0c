import type { Part } from '../../../base/on-demand';
import * as content from './documents';

/** The readers of documents, which neither a list nor JSON needs. */
export const documentsPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
