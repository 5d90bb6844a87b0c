import type Backbone from 'backbone';
import type { Box, Point } from '../../base/geometry';
import type { LoadOptions } from '../../drawing/load';
import type { Content } from '../../drawing/source';
import type { FieldMapping } from '../../drawing/names/patterns';
import type { MatchingMode } from '../../drawing/read/read';
import type { CallbackOptions } from '../../models/diagram/callbacks';
import type { Field } from '../../models/diagram/field';
import type { Values } from '../../models/diagram/fields';
import type { HostOptions } from '../../models/diagram/rule';
import type { FieldSettings } from '../../models/diagram/settings';
import type { DiagramTexts } from '../../models/diagram/texts';
import type { MenuEntry } from '../menu/menu';
import type { ListTexts, LiveOptions, LiveTexts } from './live-options';

/** CSS text, or properties as in `{ fontSize: 16, 'text-align': 'right' }`. */
export type Style = string | Record<string, string | number | undefined>;

export type Theme = 'default' | 'minimal' | 'bordered' | 'none';

export interface OutputProps {
  name: string;
  value: unknown;
  field: Field;
  className?: string;
  style?: Style;
}

export interface InputProps extends OutputProps {
  onChange(value: unknown): void;
  placeholder?: string;
}

export interface RenderHooks<Props> {
  /** Runs when the value changes. Without it, the renderer is called again. */
  update?(props: Props): void;
  remove?(): void;
}

/** An element, or one with hooks. Nothing leaves the field to the built-in control. */
export type Rendered<Props> =
  | (Element & RenderHooks<Props>)
  | ({ element: Element } & RenderHooks<Props>)
  | string
  | null
  | undefined;

/** A click on a shape. `x` and `y` are in the drawing's coordinates. */
export interface ShapeClick extends Point {
  name: string;
  element: SVGGraphicsElement;
  /** Absent for a click on a picture of the drawing. */
  event?: MouseEvent;
}

export type ClickHandler = (click: ShapeClick) => void;

export interface FieldOptions extends FieldSettings {
  /** Runs when the field's shape is clicked. Alone, it makes the shape a button. */
  onClick?: ClickHandler;
}

/** A setting of a table may be text with formulas in braces, as in `max: '{capacity}'`. */
type PerRow<Options> = { [Name in keyof Options]: Options[Name] | string };

/** Rows, and the settings of the field that each row's shape gets. */
export interface TableOptions extends PerRow<Omit<FieldOptions, 'shape'>> {
  /**
   * A list of objects, the text of a CSV or JSON file, or the address of such a file or of a
   * workbook. Without it, the rows come from a feed.
   * @see data-on-shapes.md#rows-from-a-feed
   */
  rows?: readonly object[] | string | URL;
  /** The name of the sheet to read in a workbook. */
  sheet?: string;
  /** `false` if the rows have no header. The columns are then `column 1`, `column 2` and so on. */
  header?: boolean;
  /**
   * The column that names a row's shape. `room.id` looks inside the cell `room`. By default it is
   * the column that names the most shapes.
   * @see data-on-shapes.md#keys
   */
  key?: string;
  /** The shapes for keys that do not find theirs, as in `{ Lounge: 'living-room' }`. */
  match?: Record<string, string>;
  /**
   * The shapes that should have a row: names, in which `*` is any text, or the name of a group. By
   * default they are the shapes like and beside those that found a row, unless they have a field.
   */
  shapes?: string | readonly string[];
  /** Cuts the range into this many colours, from 2 to 20, at equal distances. */
  steps?: number;
  /** Cuts the range into this many colours, from 2 to 20, with as many rows in each. */
  quantiles?: number;
  /** The colour of a shape with no value, in place of hatching. `false` leaves it as drawn. */
  noData?: string | false;
  /**
   * A formula that tells whether a row's shape is taken, so that it cannot be chosen. With `choice`
   * and no `taken`, every shape that has a row is taken.
   * @see data-on-shapes.md#seats-that-are-taken
   */
  taken?: string;
  /** The choice field that `taken` is about. By default it is the field of the table's name. */
  choice?: string;
}

/** A box where nothing was drawn, in the drawing's coordinates. The view grows to hold it. */
export interface PlaceOptions extends Box {
  /**
   * Text that is written in the place, as large as fits. If a field lies there, the text goes above
   * it, and is by default the field's label.
   */
  text?: string;
  /** The colour of the text. */
  color?: string;
  /** `true` puts the legends here, and not under the drawing. */
  legend?: boolean;
}

export interface DebugInfo {
  matchingMode: MatchingMode;
  totalFields: number;
  inputFields: FieldMapping[];
  outputFields: FieldMapping[];
  errors: string[];
  /** The names of the shapes that are not fields. */
  unmatched: string[];
}

export interface ZoomOptions {
  /** The greatest scale, 16 by default. */
  max?: number;
  /** What a plain wheel does. By default it scrolls the page, and zooms only with Ctrl or ⌘. */
  wheel?: 'page' | 'pan' | 'zoom';
  /** A drawing of over 1,000 shapes moves as a picture, and is sharp again once the view rests. */
  draft?: boolean;
}

/** A diagram's options, but for those whose types name the diagram itself. See `DiagramOptions`. */
export interface BaseOptions<Inputs = Values>
  extends LoadOptions, CallbackOptions<Inputs>, HostOptions, LiveOptions {
  svgUrl?: string | URL;
  svgContent?: Content;
  /** Settings by field name. Where an input and an output share one, `output:name` picks. */
  fields?: Record<string, FieldOptions>;
  /** Tables by name. Each joins rows to shapes, and gives them all one rule. */
  tables?: Record<string, TableOptions>;
  /** More shapes, by name, for fields, captions and legends in empty space. */
  places?: Record<string, PlaceOptions>;
  /** Saved settings, or their address. The other options outrank them. */
  settings?: object | string;
  /** A saved mapping from the inputs and from fed data to the outputs. */
  wiring?: object;
  /** A Backbone model whose attributes follow the fields of the same names, and lead them. */
  model?: Backbone.Model;

  defaultInputs?: Values;
  onInputChange?(name: string, value: unknown, all: Inputs): void;
  renderInput?(props: InputProps): Rendered<InputProps>;
  renderOutput?(props: OutputProps): Rendered<OutputProps>;

  theme?: Theme;
  className?: string;
  style?: Style;
  inputClassName?: string;
  outputClassName?: string;
  inputStyle?: Style;
  outputStyle?: Style;
  /** The language of numbers. By default, the `lang` of the host or the page. */
  locale?: string;
  texts?: Partial<DiagramTexts & LiveTexts & ListTexts>;

  /** `false` for the browser's own menu, entries to add, or a function that gives them all. */
  menu?: boolean | MenuEntry[] | ((entries: MenuEntry[], shape?: string) => MenuEntry[]);
  /** `list` shows the fields as a plain form. `auto` does so where the drawing's text gets too small. */
  view?: 'drawing' | 'list' | 'auto';
  zoom?: boolean | ZoomOptions;
  /** Whether dragging a band selects fields: those that it encloses, or those that it touches. */
  select?: boolean | 'enclosure' | 'intersection';

  debug?: boolean;
  onDebugInfo?(info: DebugInfo): void;
}
