// The methods of a diagram that need a feature, and the types of their arguments.

import type { Box, Point } from '../../base/geometry';
import type { Row } from '../../models/diagram/rows/row';
import type { Preloaded } from '../images';
import type { ClickHandler, FieldOptions } from './options';

export type AddedField = Box & FieldOptions;
export type AddedSwitch = Point &
  FieldOptions & { /** The switch's height, 24 by default. */ size?: number };
export type AddedHtml = Box & { html: string; label?: string };

export interface AddedShape extends FieldOptions {
  /** `rect` by default. */
  tag?: 'rect' | 'circle' | 'ellipse' | 'path' | 'polygon' | 'polyline' | 'line' | 'text';
  /** Its geometry and paint, as in `{ cx: 20, cy: 20, r: 10, fill: 'gold' }`. */
  attributes: Record<string, string | number>;
  text?: string;
}

export interface AddedImage extends Box {
  href: string;
  label?: string;
  preserveAspectRatio?: string;
  crossorigin?: 'anonymous' | 'use-credentials';
  decoding?: 'sync' | 'async' | 'auto';
  onClick?: ClickHandler;
}

export interface PictureOptions {
  /** In pixels. By default, the drawing's own width. */
  width?: number;
}

export interface PngOptions extends PictureOptions {
  /** A CSS colour. By default the picture is transparent where the drawing is. */
  background?: string;
}

/** How a table's rows have been joined to shapes. */
export interface TableState {
  /** The column that names the shapes, and the formula or column that gives the values. */
  key?: string;
  formula?: string;
  columns: string[];
  rows: Row[];
  /** The rows of the shapes that are selected. */
  selection: Row[];
  /** The name of the shape that each key has found. */
  matches: Record<string, string>;
  /** Keys that name no shape, or several. The setting `match` gives them one. */
  rowsWithoutShape: string[];
  /** For each of those that could mean several shapes, their names. */
  ambiguousKeys: Record<string, string[]>;
  shapesWithoutRow: string[];
  repeatedKeys: string[];
}

/** As features provide them. `DiagramView` says what each does. */
export interface FeatureMethods {
  addField(name: string, options: AddedField): void;
  addSwitch(name: string, options: AddedSwitch): void;
  addShape(name: string, options: AddedShape): void;
  addHtml(name: string, options: AddedHtml): void;
  addImage(name: string, options: AddedImage): void;
  removeAdded(name: string): Promise<void>;
  preload(
    addresses: readonly string[],
    options: Pick<AddedImage, 'crossorigin'>,
  ): Promise<Preloaded>;
  toSVG(options: PictureOptions): Promise<string>;
  toPNG(options: PngOptions): Promise<Blob>;
  clickAt(point: Point, options?: PictureOptions): string | undefined;
  zoomTo(name: string): void;
  zoomBy(factor: number): void;
  fit(): void;
  wire(): void;
  table(name: string): TableState | undefined;
}
