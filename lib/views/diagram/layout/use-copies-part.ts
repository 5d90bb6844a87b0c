import type { Part } from '../../../base/on-demand';
import * as content from './use-copies';

/** For a field whose shape is drawn by a `use`. */
export const useCopiesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
