// The code that only some drawings need. Here it is always at hand. In dist/auto, `parts.auto.ts`
// stands in for this file, and `get` throws `NotFetched` until the part has come.

import type { Part } from '../base/on-demand';
import * as drawio from './drawio/cells';
import * as css from './isolate/css/index';
import * as purify from './isolate/purify';
import * as repairs from './read/repairs/index';
import * as unpack from './read/unpack';

type Available<Content> = Pick<Part<Content>, 'get'>;

/** For a stylesheet, and for an attribute whose CSS is not plain. */
export const cssPart: Available<typeof css> = { get: () => css };

/** For an export of draw.io. */
export const drawioPart: Available<typeof drawio> = { get: () => drawio };

/** For HTML, and for markup that `isolate/plain-markup.ts` does not know. */
export const purifyPart: Available<typeof purify> = { get: () => purify };

/** For entities, and for a file that is not well-formed SVG. */
export const repairsPart: Available<typeof repairs> = { get: () => repairs };

/** For an .svgz file, and for a draw.io model that is compressed. */
export const unpackPart: Available<typeof unpack> = { get: () => unpack };
