import type { Part } from '../../base/on-demand';
import * as content from './field-code';

export const fieldPart: Pick<Part<typeof content>, 'get'> = { get: () => content };

/** What a collection makes its fields with. */
export const fieldModel = content.Field;
