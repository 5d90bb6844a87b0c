import type { Bytes } from '../../base/decode';
import type { MappingFeature } from '../../engine/feature';
import type { RunOptions } from '../../engine/options';
import type { MappingLike } from '../../engine/saved/saved';
import type { ReadOptions, WriteOptions } from '../../formats/options';
import type { MapperTexts } from './texts';

/** A document as text or bytes, or its data as plain objects and lists. */
export type Sample = string | Bytes | object;

export type RunSettings = Omit<RunOptions & ReadOptions & WriteOptions, 'features'>;

export interface MapperOptions {
  /** A `Mapping`, which is edited in place, or a saved one. By default, an empty one. */
  mapping?: MappingLike;
  /** What the preview runs on. */
  sample?: Sample;
  /** The samples of any sources, by name. */
  samples?: Record<string, Sample>;
  /** What the preview and the download run with, as `transform` takes it. */
  run?: RunSettings;
  /** Further operators and formats, beside those that `use` was given. */
  features?: readonly MappingFeature[];
  /** Shows the mapping and its preview, and lets nothing be changed. */
  readOnly?: boolean;
  /** Keeps the containers as they are given, and the schemas of all or of those that it names. */
  fixedSchemas?: boolean | string[];
  /** Light by default. `auto` follows the system. */
  theme?: 'light' | 'dark' | 'auto';
  texts?: MapperTexts;
}
