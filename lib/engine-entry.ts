export { SvgWireError, type Place } from './core/errors';
export type { ReadOptions, WriteOptions } from './formats/options';
export { readSchema, type SchemaOptions } from './formats/read-schema';
export type { Schema } from './formats/schema';
