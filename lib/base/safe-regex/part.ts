import type { Part } from '../on-demand';
import * as regex from './search';

/** Only a page with a regular expression in its settings needs this. dist/auto has a stand-in. */
export const regexPart: Pick<Part<typeof regex>, 'get'> = { get: () => regex };
