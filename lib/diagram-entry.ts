export { SvgWireError, type Place } from './core/errors';
export { View } from './core/view';
export { dragSelect } from './gestures/drag-select';
export type {
  DragSelect,
  DragSelectOptions,
  SelectionChange,
  SelectionEnd,
  SelectionStart,
  SelectorContext,
} from './gestures/drag-select-options';
