export { SvgWireError, type Place } from '../base/errors';
export { dragSelect } from '../gestures/drag-select/drag-select';
export type {
  DragSelect,
  DragSelectOptions,
  SelectionChange,
  SelectionEnd,
  SelectionStart,
  SelectorContext,
} from '../gestures/drag-select/options';
export { parseDrawIoSVG, parseSVG, type ParseResult } from '../drawing/read/parse-svg';
export type { FieldMapping, Pattern } from '../drawing/names/patterns';
export type { ParseOptions } from '../drawing/read/read';
export { defineElement, type SvgWireElement } from '../hosts/element';
export { Field } from '../models/diagram/field';
export { Fields, type Values } from '../models/diagram/fields';
export type { FieldSettings } from '../models/diagram/settings';
export { diagram, DiagramView } from '../views/diagram/diagram';
export { FieldView } from '../views/diagram/fields/field-view';
export type {
  DebugInfo,
  DiagramOptions,
  FieldOptions,
  InputProps,
  OutputProps,
  ShapeClick,
} from '../views/diagram/options';
export type { SavedSettings } from '../views/diagram/saved-settings';
export type { MenuEntry } from '../views/menu/menu';
