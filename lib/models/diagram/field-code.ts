// What a field needs, and a diagram without fields does not. `dist/auto` fetches it with the code
// that shows a drawing, so that a page with a mapper alone has none of it.

export { Field } from './field';
export { Numbers } from './numbers';
export { convert } from './values';
export { valuesByField } from './values-by-field';
