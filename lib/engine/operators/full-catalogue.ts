import type { OperatorFeature } from '../feature';
import { aggregates } from './aggregates';
import { type BuiltIns, Catalogue, builtInsOf } from './catalogue';
import { clock } from './clock';
import { columns } from './columns';
import { common } from './common';
import { dates } from './dates';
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

let builtIns: BuiltIns | undefined;

/** Every built-in operator, and those of some features. */
export function fullCatalogue(features: readonly OperatorFeature[] = []): Catalogue {
  builtIns ??= builtInsOf(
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
  return new Catalogue(builtIns, features);
}
