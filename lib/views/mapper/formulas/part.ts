import type { Part } from '../../../base/on-demand';
import * as content from './contents';

export const formulasPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
