import { aggregates } from './aggregates';
import { common } from './common';
import { dates } from './dates';
import type { Definition } from './definition';
import { lists } from './lists';
import { logic } from './logic';
import { numbers } from './numbers';
import { pairings } from './pairings';
import { text } from './text';

/** Every operator, by its type. It has no prototype, so any name can be asked for. */
export const catalogue: Readonly<Record<string, Definition>> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.create(null) as object,
  common,
  numbers,
  logic,
  text,
  dates,
  aggregates,
  lists,
  pairings,
);
