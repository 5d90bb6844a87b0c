export { SvgWireError, type Place } from './core/errors';
export { readSchema } from './formats/read-schema';
export type { Schema } from './formats/schema';
