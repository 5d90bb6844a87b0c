// What every build that has a diagram exports, beside its own `diagram` and `DiagramView`.

export { SvgWireError, type Place } from '../base/errors';
export type { FieldMapping, Pattern } from '../drawing/names/patterns';
export type { Shape } from '../drawing/names/shapes';
export type { OperatorDefinition } from '../engine/feature';
export type { CustomFormat } from '../formats/feature';
export type { SvgWireElement } from '../hosts/element';
export { Fields, type Values } from '../models/diagram/fields';
export type { Rule } from '../models/diagram/rule';
export type { FieldSettings } from '../models/diagram/settings';
export type { Binding, Control, Hooks, Plan, Scene } from '../views/diagram/contract';
export type { DiagramOptions, Feature } from '../views/diagram/diagram-view';
export type {
  DebugInfo,
  FieldOptions,
  InputProps,
  OutputProps,
  PlaceOptions,
  ShapeClick,
  TableOptions,
} from '../views/diagram/options';
export type { TableState } from '../views/diagram/methods';
export type { SavedSettings } from '../views/diagram/saved-settings';
export { use } from '../views/diagram/use';
export type { MenuEntry } from '../views/menu/menu';
