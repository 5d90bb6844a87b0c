// The operators of this folder, which a page that fetches code on demand gets as one part.

import { calendar } from './calendar';
import { clock } from './clock';

export const operators = { ...calendar, ...clock };
