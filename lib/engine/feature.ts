import type { Named } from '../base/features';
import type { FormatFeature } from '../formats/feature';

/**
 * What `run` gets and gives: a number, a string, a boolean, a date as ISO 8601 text, or anything.
 */
export type ValueType = 'number' | 'text' | 'boolean' | 'date' | 'any';

/**
 * An operator that a feature adds. Formulas call it by its name, and the mapper shows it as a box.
 *
 *     { inputs: 'amount:number rate:number?', output: 'number', run: (amount, rate = 20) => … }
 */
export interface OperatorDefinition {
  /**
   * The inputs, with spaces between. Each is `name` or `name:type`, and then `?` if it may be left
   * out. The last may start with `...`, and then comes as often as it is needed.
   */
  inputs: string;
  /** The type of the result. It is `any` unless given. */
  output?: ValueType;
  /**
   * Gives the result at once, or nothing. It is not called while an input that was given is missing
   * or null. Results are reused, so the same inputs must give the same result.
   */
  run(...inputs: never[]): unknown;
  /** A sentence for the mapper's list of operators. */
  help?: string;
  /** A formula that is shown beside the help. */
  example?: string;
}

/** The part of a feature that the engine reads. */
export interface OperatorFeature extends Named {
  /** By name. In a formula each outranks a built-in operator of the same name. */
  readonly operators?: Readonly<Record<string, OperatorDefinition>>;
}

/** What a feature can give to a mapping. */
export interface MappingFeature extends OperatorFeature, FormatFeature {}
