import { aggregates } from './aggregates';
import { clock } from './clock';
import { columns } from './columns';
import { common } from './common';
import { dates } from './dates';
import type { Definition } from './definition';
import { encodings } from './encodings';
import { finance } from './finance';
import { ids } from './ids';
import { lists } from './lists';
import { logic } from './logic';
import { numbers } from './numbers';
import { pairings } from './pairings';
import { searches } from './searches';
import { series } from './series';
import { tables } from './tables';
import { text } from './text';

/** Every operator, by its type. It has no prototype, so any name can be asked for. */
export const catalogue: Readonly<Record<string, Definition>> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.create(null) as object,
  common,
  numbers,
  logic,
  text,
  searches,
  encodings,
  ids,
  dates,
  clock,
  finance,
  aggregates,
  columns,
  tables,
  lists,
  series,
  pairings,
);
