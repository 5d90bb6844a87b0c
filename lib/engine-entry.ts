export { SvgWireError, type Place } from './core/errors';
