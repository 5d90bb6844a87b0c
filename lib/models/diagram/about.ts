// What a feature tells an editor, such as the studio, about its controls, bindings and settings.
// The diagram reads none of it.

import type { FieldSettings } from './settings';

/** A control or a binding, in words. */
export interface AbilityAbout {
  label?: string;
  help?: string;
  /** The names of the settings that it reads, the most important first. */
  settings?: readonly string[];
  /** The settings that a field gets with it, unless it has them already. */
  start?: FieldSettings;
  /** For a binding, the sort of value that it shows. A number by default. */
  takes?: 'number' | 'flag' | 'text';
}

/** Tells an editor what to offer for a setting. */
export type SettingKind =
  | 'text'
  | 'number'
  | 'flag'
  | 'choice'
  | 'list'
  | 'pair'
  | 'inset'
  | 'format'
  | 'template'
  | 'shape'
  | 'shapes'
  | 'color'
  | 'colors'
  | 'scale';

/** A setting, in words. */
export interface SettingAbout {
  label?: string;
  help?: string;
  /** `text` by default. */
  kind?: SettingKind;
  /** Labels by value, for a `choice`, or for what a `shape` or a `format` may be besides. */
  choices?: Readonly<Record<string, string>>;
  /** What stands in its box while it is empty. */
  example?: string;
  /** The one type of field that it makes sense for. */
  only?: 'input' | 'output';
  /** Makes it an ability of its own, as a tooltip is. A field gets these settings with it. */
  start?: FieldSettings;
}

export interface About {
  readonly controls?: Readonly<Record<string, AbilityAbout>>;
  readonly bindings?: Readonly<Record<string, AbilityAbout>>;
  readonly settings?: Readonly<Record<string, SettingAbout>>;
}
