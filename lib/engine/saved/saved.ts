// The saved form of a mapping. It is plain JSON that holds no code, and every later release must
// open it. `openMapping` checks one before anything else reads it.

import { SvgWireError } from '../../base/errors';
import type { Schema } from '../../formats/schema/schema';
import type { MappingCatalogue } from '../named/mapping-catalogue';
import type { SavedFormula } from '../named/named-formula';
import type { Literal, Path } from '../program/term';
import type { SavedTest } from './saved-test';

/** One end of a connector: a container's node, or an operator's port. */
export type End = NodeEnd | PortEnd;

export interface NodeEnd {
  /** The container's id. */
  operator: string;
  path: Path;
}

export interface PortEnd {
  operator: string;
  /** From 0. It is an output at a connector's start, and an input at its finish. */
  port: number;
}

/** The values typed into inputs that are not wired, by port name. */
export type Settings = Record<string, Literal>;

export interface SavedContainer {
  id: string;
  /** What formulas and `sources` options call it. */
  name: string;
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** The nodes that were opened and closed by hand. */
  expanded?: Path[];
  collapsed?: Path[];
  /** The further entries and the keys that were added to a target's tree. */
  extras?: Path[];
  notes?: { path: Path; text: string }[];
  schema?: Schema;
}

export interface SavedOperator {
  id: string;
  /** Such as `sum`, or `tax:vat` for the operator `vat` of the feature `tax`. */
  type: string;
  settings?: Settings;
  x?: number;
  y?: number;
}

export interface SavedConnector {
  from: End;
  to: End;
}

/** The saved file. `mapping.schema.json` says the same for other tools. */
export interface SavedMapping {
  svgwire: 'mapping';
  /** It is 2 only if there are named formulas, which a reader of version 1 could not run. */
  version: 1 | 2;
  sources: SavedContainer[];
  target: SavedContainer;
  formulas?: SavedFormula[];
  operators: SavedOperator[];
  connectors: SavedConnector[];
  tests?: SavedTest[];
}

/** A saved mapping, its JSON text, or a `Mapping`. */
export type MappingLike = SavedMapping | string | { toJSON(): SavedMapping };

/** A saved mapping that has been checked, with the operators that it can use. */
export interface OpenMapping {
  saved: SavedMapping;
  catalogue: MappingCatalogue;
}

export const noSchema = (name: string): SvgWireError =>
  new SvgWireError('no-schema', `The container "${name}" has no schema. Load one into it.`);

/** Equal for equal ends. */
export const endKey = (end: End): string =>
  JSON.stringify([end.operator, 'path' in end ? end.path : end.port]);
