// The operators of this folder, which a page that fetches code on demand gets as one part.

import { editing } from './editing';
import { encodings } from './encodings';
import { formatting } from './formatting';
import { ids } from './ids';
import { regexes } from './regexes';
import { searches } from './searches';

export const operators = {
  ...editing,
  ...encodings,
  ...formatting,
  ...ids,
  ...regexes,
  ...searches,
};
