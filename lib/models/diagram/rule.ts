import type { RunOptions } from '../../engine/options';
import type { Field } from './field';
import type { CellPlace } from './rows/row';

/** What a page can give to the formulas and the wiring of a diagram. */
export type HostOptions = Pick<
  RunOptions,
  'functions' | 'parameters' | 'dateOrder' | 'timeZone' | 'now' | 'random'
>;

/** One pass of computing. All rules get the same object, so that they can agree on the time. */
export interface Round {
  readonly options: HostOptions;
  /** The option `timeZone`, or the visitor's own zone if some rule reads the clock. */
  readonly timeZone?: string;
}

/** What a field is computed from: a field, a table's cell, or the path to a fed document's member. */
export type Source = Field | CellPlace | readonly string[];

/**
 * Computes fields from other fields. When an input changes, the page's callbacks run first, then
 * each rule's `update`, then each rule's `finish`, and last `update` again for what `finish` set.
 * Only then does the page hear of the change.
 */
export interface Rule {
  /** Whether its results depend on the time. */
  readonly usesClock?: boolean;
  /** Whether a fed document goes to `finish`, and not to the fields that its keys name. */
  readonly takesFeed?: boolean;
  /** Settles when the results that wait for something have been set. `ready` waits for it. */
  readonly pending?: Promise<unknown>;
  /** Takes its own part of a fed document, and gives the rest, for the fields that it names. */
  receive?(document: unknown): unknown;
  /** The fields, or their settings, are new. Forget what was known of the old ones. */
  restart?(round: Round): void;
  /** Computes what follows from the changed fields. After a restart it gets none, and computes all. */
  update?(round: Round, changed?: ReadonlySet<Field>): void;
  /** Computes what needs the results of `update`. `fed` is the last document that was fed. */
  finish?(round: Round, fed: unknown): void;
  /** What it computes a field from, if it computes that field. The field is stale when those are. */
  sourcesOf?(field: Field): Iterable<Source> | undefined;
}
