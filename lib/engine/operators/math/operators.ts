// The operators of this folder, which a page that fetches code on demand gets as one part.

import { finance } from './finance';
import { statistics } from './statistics';
import { transcendental } from './transcendental';

export const operators = { ...finance, ...statistics, ...transcendental };
