// What a feature imports of the diagram. It holds only types, so no feature can reach inside.

export type * from './contract';
export type { DiagramView, Feature, WiringEditor } from './diagram-view';
export type * from './live-options';
export type * from './methods';
export type { DebugInfo, FieldOptions, PlaceOptions, TableOptions } from './options';
