export const VERSION = 1;

/** The options that a settings file may hold, each with the type that it must have. */
export const KEPT = {
  patterns: /array/,
  mode: /string/,
  theme: /string/,
  locale: /string/,
  texts: /object/,
  dateOrder: /string/,
  timeZone: /string/,
  parameters: /object/,
  view: /string/,
  zoom: /boolean|object/,
  select: /boolean|string/,
  fields: /object/,
  tables: /object/,
  places: /object/,
  wiring: /object/,
};

export type KeptName = keyof typeof KEPT;

/** For an input that can be out of sight, the keys of the fields that must all be on to show it. */
export type ShownBy = Record<string, string[]>;

/** Those of some options that a settings file may hold. */
export function keptOf(options: object): Partial<Record<KeptName, unknown>> {
  const given = options as Record<string, unknown>;
  return Object.fromEntries(
    Object.keys(KEPT).flatMap((key) => (given[key] == null ? [] : [[key, given[key]]])),
  );
}
