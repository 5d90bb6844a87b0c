import type { Part } from '../../base/on-demand';
import * as content from './contents';

/** All of YAML but its detection. */
export const yamlPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
