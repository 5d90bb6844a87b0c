import type { Part } from '../../base/on-demand';
import * as content from './xml-copies';

/** Only a value that has a layout needs this. */
export const xmlCopiesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
