import type { Part } from '../../../base/on-demand';
import * as content from './learn';

export const learnPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
