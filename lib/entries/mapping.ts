// What reads, edits and runs a mapping, with no DOM.

export type { CustomFormat, FormatContext, FormatFeature } from '../formats/feature';
export type { ReadOptions, WriteOptions } from '../formats/options';
export { readSchema, type SchemaOptions } from '../formats/read-schema';
export type { Schema } from '../formats/schema/schema';
export { compile, type CompiledMapping } from '../engine/compile';
export type { MappingFeature, OperatorDefinition, OperatorFeature } from '../engine/feature';
export type { NamedFormula } from '../engine/named/named-formula';
export type { RunOptions } from '../engine/options';
export type { Problem } from '../engine/problems';
export type { End, SavedMapping } from '../engine/saved/saved';
export type { SavedTest } from '../engine/saved/saved-test';
export type { NewTest } from '../engine/tests/make-test';
export type { TestResult } from '../engine/tests/run-test';
export type { Path } from '../engine/program/term';
export { transform, type TransformOptions } from '../engine/transform';
export type { Adjacency } from '../models/mapping/adjacency';
export { Anchor } from '../models/mapping/anchor';
export type { LikelyPair } from '../models/mapping/auto-map/auto-map';
export type { AutoMapOptions } from '../models/mapping/auto-map/pairing';
export { Connector, Connectors } from '../models/mapping/connector';
export { Container, Node, Nodes } from '../models/mapping/container';
export type { Finding, LearnOptions, Learned } from '../models/mapping/learn/findings';
export { Mapping, type ConnectOptions, type MappingOptions } from '../models/mapping/mapping';
export { Operator, Operators } from '../models/mapping/operator';
export type { ReviewRow } from '../models/mapping/review-table';
export type { Refusal } from '../models/mapping/rule';
