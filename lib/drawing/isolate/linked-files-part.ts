import type { Part } from '../../base/on-demand';
import * as content from './linked-files';

/** For a drawing with a `use` of another file. */
export const linkedFilesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
