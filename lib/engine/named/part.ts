import type { Part } from '../../base/on-demand';
import * as content from './contents';

export const namedPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
