export * from './diagram';
export * from './engine';
// Both of those export it. This one takes every kind of feature.
export { use } from './diagram';
export { mapper, MapperView } from '../views/mapper/mapper';
export type { MapperOptions } from '../views/mapper/options';
export { mapperTexts, type MapperTexts } from '../views/mapper/texts';
export { abilities, type Abilities } from '../hosts/abilities';
export { operatorList } from '../hosts/operator-list';
export type { OperatorInfo } from '../engine/operators/reference';
export { useJQuery } from '../hosts/use-jquery';
export { wiringEditor } from '../features/wiring/editor';
