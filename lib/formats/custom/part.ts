import type { Part } from '../../base/on-demand';
import * as content from './format';

/** What it takes to use a format that a feature adds. */
export const customFormatPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
