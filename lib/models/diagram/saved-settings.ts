export const VERSION = 1;

/** The options that a settings file may hold, each with the type that it must have. */
export const KEPT = {
  /**
   * Which shapes become fields, if their names do not start with `input-` or `output-`.
   * @see diagram.md#patterns
   */
  patterns: /array/,
  /**
   * Where names are read: `data-id` for draw.io's embedded model, or `direct-id` for only what is
   * drawn. By default it is detected.
   */
  mode: /string/,
  /**
   * The look of the fields: `default`, `minimal`, `bordered` or `none`.
   * @see diagram.md#styling
   */
  theme: /string/,
  /**
   * The language of numbers, such as `de`. By default it is the nearest `lang`, or else English.
   */
  locale: /string/,
  /**
   * Translations of the menu and of messages.
   * @see diagram.md#translating
   */
  texts: /object/,
  /**
   * The order in which formulas read the day, month and year of a written date.
   * @see formulas.md#options
   */
  dateOrder: /string/,
  /**
   * The time zone of formulas, such as `Europe/Paris`.
   * @see formulas.md#options
   */
  timeZone: /string/,
  /**
   * Named values that formulas can read.
   * @see formulas.md#options
   */
  parameters: /object/,
  /**
   * `drawing`, the default; `list` for a plain form in its place; or `auto`.
   * @see live-data.md#the-list
   */
  view: /string/,
  /**
   * `true` lets people pan and zoom the drawing.
   * @see diagram.md#zoom-and-selection
   */
  zoom: /boolean|object/,
  /**
   * `true` or `enclosure` lets people select fields by dragging a band.
   * @see diagram.md#zoom-and-selection
   */
  select: /boolean|string/,
  /**
   * The settings of each field, by its name. Where an input and an output share a name, write
   * `input:name` or `output:name`.
   * @see fields.md
   */
  fields: /object/,
  /**
   * Tables of rows that are joined to shapes, by name.
   * @see data-on-shapes.md
   */
  tables: /object/,
  /**
   * Boxes where nothing was drawn, by name, for fields, captions and legends.
   * @see live-drawings.md#places
   */
  places: /object/,
  /**
   * A saved mapping that computes outputs from the inputs and from fed data.
   * @see wiring.md#a-wiring
   */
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
