import type { Part } from '../../../base/on-demand';
import * as content from './choice-shapes';

/** For a field whose control is `choice`. */
export const choiceShapesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
