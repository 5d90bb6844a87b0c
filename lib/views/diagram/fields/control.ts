import type { Selection } from 'd3-selection';
import type { Drawing } from '../../../drawing/load';
import type { Field } from '../../../models/diagram/field';
import type { BaseOptions } from '../options';

export type Parent = Selection<Element, unknown, null, undefined>;

export interface ControlContext {
  options: BaseOptions;
  drawing: Drawing;
  /** Runs a function of the page's, and reports a throw without passing it on. */
  guard<T>(label: string, call: () => T): T | undefined;
  /** @internal */
  featureControl?: TryBuildControl;
}

export interface ControlState {
  problem?: string;
  /** The problem, if it is time to point it out. */
  marked?: string;
  isHidden: boolean;
}

/** The HTML that shows a field. */
export interface BoxControl {
  /** The element that is named, marked and styled. */
  element: HTMLElement;
  /** Shows the field's value. It must leave alone what a person is in the middle of typing. */
  show(): void;
  /** Shows the colour that the field's format gives its value. */
  tint?(): void;
  /** Shows what is wrong with the value, and whether the field is required or disabled. */
  mark?(state: ControlState): void;
  remove?(): void;
}

export type BuildControl = (parent: Parent, field: Field, context: ControlContext) => BoxControl;

/** Builds nothing for a field that is not its business. */
export type TryBuildControl = (...args: Parameters<BuildControl>) => BoxControl | undefined;
