import type { Part } from '../../base/on-demand';
import * as menu from './menu';

/** Most visitors never open a menu. Where code is fetched on demand, this has a stand-in. */
export const menuPart: Pick<Part<typeof menu>, 'get'> = { get: () => menu };
