import type { Part } from '../../../base/on-demand';
import * as content from './assist';

export const assistPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
