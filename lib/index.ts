export * from './diagram-entry';
export * from './engine-entry';
export { mapper, MapperView } from './views/mapper/mapper';
export type { MapperOptions } from './views/mapper/options';
export { mapperTexts, type MapperTexts } from './views/mapper/texts';
export { useJQuery } from './hosts/use-jquery';
export { wiringEditor } from './views/wiring/wiring-editor';
