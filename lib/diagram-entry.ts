export { SvgWireError, type Place } from './core/errors';
export { View } from './core/view';
