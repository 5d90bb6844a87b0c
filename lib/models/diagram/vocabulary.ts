import type { Named } from '../../base/features';

/** The built-in controls. Each holds its own kind of value, and has its own way to check it. */
export const VALUE_KINDS = [
  ...['text', 'number', 'range', 'checkbox', 'radio', 'select', 'date', 'color', 'textarea'],
  ...['toggle', 'button', 'choice', 'html'],
] as const;

export type ValueKind = (typeof VALUE_KINDS)[number];

/** The controls that are drawn shapes to drag. Each holds a number, which a server must know too. */
const HANDLES = ['slider', 'knob'];

export const isHandle = (control = ''): boolean => HANDLES.includes(control);

/** Turns a setting as it was written into its value. It throws to say what is wrong. */
export type SettingReader = (written: unknown) => unknown;

/** The part of a feature that a form reads. */
export interface FormFeature extends Named {
  readonly controls?: Readonly<Record<string, { readonly like?: ValueKind }>>;
  readonly bindings?: Readonly<Record<string, unknown>>;
  /** More settings for fields, by names in lower case. Their values become a field's attributes. */
  readonly settings?: Readonly<Record<string, SettingReader>>;
}

/** The names that the settings of one form may use. */
export interface Vocabulary {
  controls: ReadonlyMap<string, ValueKind>;
  /** Absent where nothing is drawn. Any name will do there. */
  bindings?: readonly string[];
  /** Those that features add. */
  settings: ReadonlyMap<string, SettingReader>;
}

export function vocabularyOf(
  features: readonly FormFeature[],
  bindings?: readonly string[],
): Vocabulary {
  const controls = new Map<string, ValueKind>(VALUE_KINDS.map((kind) => [kind, kind]));
  for (const name of HANDLES) controls.set(name, 'number');
  for (const feature of features) {
    for (const [name, { like }] of Object.entries(feature.controls ?? {})) {
      controls.set(name, like ?? controls.get(name) ?? 'text');
    }
  }
  const settings = new Map(features.flatMap((feature) => Object.entries(feature.settings ?? {})));
  return { controls, bindings, settings };
}

export const kindOf = (control: string | undefined, { controls }: Vocabulary): ValueKind =>
  controls.get(control ?? 'text') ?? 'text';
