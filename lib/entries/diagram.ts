export * from './shared';
export { dragSelect } from '../gestures/drag-select/drag-select';
export type {
  DragSelect,
  DragSelectOptions,
  SelectionChange,
  SelectionEnd,
  SelectionStart,
  SelectorContext,
} from '../gestures/drag-select/options';
export { anatomyOf, type Anatomy } from '../drawing/anatomy/anatomy';
export { parseDrawIoSVG, parseSVG, type ParseResult } from '../drawing/read/parse-svg';
export type { ParseOptions } from '../drawing/read/read';
export { defineElement, diagram, DiagramView } from '../hosts/builds/full';
export { Field } from '../models/diagram/field';
export { FieldView } from '../views/diagram/fields/field-view';
