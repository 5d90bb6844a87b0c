import type { Part } from '../../../base/on-demand';
import * as content from './custom';

/** For the options `renderInput` and `renderOutput`. */
export const customPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
