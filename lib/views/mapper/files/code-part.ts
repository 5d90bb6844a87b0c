import type { Part } from '../../../base/on-demand';
import * as content from './save-code';

export const codePart: Pick<Part<typeof content>, 'get'> = { get: () => content };
