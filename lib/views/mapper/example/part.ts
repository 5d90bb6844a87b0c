import type { Part } from '../../../base/on-demand';
import * as content from './panel';

export const examplePart: Pick<Part<typeof content>, 'get'> = { get: () => content };
