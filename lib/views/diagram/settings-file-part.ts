import type { Part } from '../../base/on-demand';
import * as content from './settings-file';

/** For the option `settings`. */
export const settingsFilePart: Pick<Part<typeof content>, 'get'> = { get: () => content };
