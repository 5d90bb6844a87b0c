export { SvgWireError, type Place } from '../base/errors';
export { use } from '../base/features';
export { calculate, type Calculated, type CalculateOptions } from '../hosts/calculate/calculate';
export { transformStream, type TransformStreamOptions } from '../engine/stream/transform-stream';
export * from './mapping';
