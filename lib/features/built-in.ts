// Every built-in feature, and nothing else.

export { additions } from './additions/additions';
export { bindings } from './bindings/bindings';
export { debug } from './debug/debug';
export { feed } from './feed/feed';
export { formulas } from './formulas/formulas';
export { list } from './list/list';
export { menu } from './menu/menu';
export { picture } from './picture/picture';
export { select } from './select/select';
export { shapeControls } from './shape-controls/shape-controls';
export { tables } from './tables/tables';
export { tooltips } from './tooltips/tooltips';
export { wiring } from './wiring/wiring';
export { zoom } from './zoom/zoom';
