// The operators of this folder, which a page that fetches code on demand gets as one part.

import { columns } from './columns';
import { items } from './items';
import { pairings } from './pairings';
import { selections } from './selections';
import { sequences } from './sequences';

export const operators = { ...columns, ...items, ...pairings, ...selections, ...sequences };
