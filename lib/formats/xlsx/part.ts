import type { Part } from '../../base/on-demand';
import * as content from './contents';

/** All of workbooks but their detection. */
export const xlsxPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
