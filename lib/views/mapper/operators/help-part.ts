import type { Part } from '../../../base/on-demand';
import * as content from '../../../engine/operators/reference';

export const helpPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
