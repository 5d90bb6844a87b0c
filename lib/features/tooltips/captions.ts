// The setting `caption`. Captions keep their size on the screen, so zooming in makes room for more.

import { select } from 'd3-selection';
import { invert, overlaps, padBox, transformBox, transformPoint } from '../../base/geometry';
import type { Box, Point } from '../../base/geometry';
import { clientMatrix } from '../../base/screen-matrix';
import { anatomyOf, elementsOf } from '../../drawing/anatomy/anatomy';
import { visibilityTest } from '../../drawing/anatomy/frame';
import { UNDRAWN } from '../../drawing/anatomy/paint';
import { DrawingSpace, localBox } from '../../drawing/anatomy/space';
import { PAINTED, type Shape } from '../../drawing/names/shapes';
import { viewBoxOf } from '../../drawing/read/size';
import type { Field } from '../../models/diagram/field';
import type { Stage } from '../../views/diagram/feature';
import { isDark } from './ink';
import { Room, type Furniture } from './room';
import { FONT_FAMILY, widthOf } from './type';
import type { Wording } from './wording';

interface Caption {
  field: Field;
  shape: Shape;
  room?: Room;
  text?: SVGTextElement;
  /** A summary of what `text` shows, so that it is written only when that changes. */
  state?: string;
}

/** How a caption is drawn. Its place and its size are in the drawing's units. */
interface Setting extends Point {
  lines: string[];
  size: number;
  isLight: boolean;
  isStale: boolean;
}

/** In pixels. The first that fits is used. */
const SIZES = [14, 12, 10];
const WEIGHT = 600;
const NOT_DRAWN = `:is(.sw-layer,.sw-captions,${UNDRAWN}) *`;
/** In multiples of the size. */
const [LEADING, MARGIN, BASELINE] = [1.2, 0.5, 0.35];

/** Stated on the elements, so that neither the page's rules nor the drawing's reach them. */
const STYLE = `font:normal ${WEIGHT} ${SIZES[0]}px ${FONT_FAMILY};text-anchor:middle;letter-spacing:normal;text-transform:none;stroke-width:2.5px;stroke-opacity:.6;stroke-linejoin:round;paint-order:stroke;pointer-events:none;user-select:none`;

/** Matrices differ in their last digits from one measurement to the next. */
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number' ? value.toPrecision(6) : value;

export class Captions {
  private readonly byField = new Map<Field, Caption[]>();
  private readonly group: SVGGElement;
  private furniture?: Furniture;
  private readonly moves = new MutationObserver(() => this.updateSoon());
  private frame = 0;

  constructor(
    private readonly stage: Stage,
    private readonly wording: Wording,
  ) {
    const { root, layer } = stage;
    const group = select(root).insert('g', () => (layer.parentNode === root ? layer : null));
    this.group = group.attr('class', 'sw-captions').node()!;
    this.moves.observe(stage.canvas, { attributeFilter: ['style'] });
  }

  add(field: Field, shapes: readonly Shape[]): void {
    const captions = shapes.map((shape) => ({ field, shape }));
    this.byField.set(field, captions);
  }

  /** Writes the captions of these fields, or of all. Only those near the view are in the page. */
  update(fields: Iterable<Field> = this.byField.keys()): void {
    const captions = [...fields].flatMap((field) => this.byField.get(field) ?? []);
    const { canvas } = this.stage;
    // A drawing that is hidden is resized when it is shown, and that brings it here again.
    if (captions.length === 0 || canvas.clientWidth === 0) return;
    const scale = this.scaleAt(canvas.clientWidth, canvas.clientHeight);
    const sizes = SIZES.map((size) => size / scale);
    const settings = this.fit(captions, sizes, this.surroundings());
    captions.forEach((caption, at) => {
      const setting = settings[at];
      const state = JSON.stringify(setting, rounded);
      if (state === caption.state) return;
      caption.state = state;
      caption.text?.remove();
      caption.text = setting && write(this.group, setting);
    });
  }

  /** Keeps up with a shape that a binding or a control moves, as it moves. */
  follow(shape: Shape): void {
    for (const element of elementsOf(shape)) {
      this.moves.observe(element, { attributeFilter: ['style', 'transform'] });
    }
  }

  remove(): void {
    this.moves.disconnect();
    if (this.frame) window.cancelAnimationFrame(this.frame);
  }

  /** A picture has the captions of the whole view, and any more that its own size has room for. */
  drawInto(picture: SVGSVGElement, width: number, height: number): void {
    const { el } = this.stage;
    const group = picture.querySelector<SVGGElement>('.sw-captions')!;
    const settings = this.stage.whileLaidOut(() => {
      const scales = [this.scaleAt(el.clientWidth, el.clientHeight), this.scaleAt(width, height)];
      const sizes = scales.flatMap((scale) => SIZES.map((size) => size / scale));
      return this.fit(
        [...this.byField.values()].flat(),
        sizes.sort((a, b) => b - a),
      );
    });
    group.replaceChildren();
    for (const setting of settings) if (setting) write(group, setting);
  }

  private updateSoon(): void {
    this.frame ||= window.requestAnimationFrame?.(() => {
      this.frame = 0;
      this.update();
    });
  }

  /** The pixels to a unit, where the drawing is shown at this size. */
  private scaleAt(width: number, height: number): number {
    const view = viewBoxOf(this.stage.root);
    return (view && Math.min(width / view.width, height / view.height)) || 1;
  }

  /** While zoomed in, the part of the drawing that is in view or near it. */
  private surroundings(): Box | undefined {
    const { el, canvas, layer } = this.stage;
    if (canvas.clientWidth <= el.clientWidth) return undefined;
    const view = transformBox(el.getBoundingClientRect(), invert(clientMatrix(layer)));
    return padBox(view, view.width / 4);
  }

  /** This only measures. */
  private fit(captions: Caption[], sizes: number[], within?: Box): (Setting | undefined)[] {
    const { stage, wording } = this;
    const isShown = visibilityTest(stage.root);
    const space = new DrawingSpace(stage.layer);
    return captions.map((caption) => {
      const { field, shape } = caption;
      const anatomy = anatomyOf(shape, stage);
      const [piece] = anatomy.pieces;
      // A binding may have moved the shape since it was drawn.
      const mayHaveMoved = !field.attributes.table || field.attributes.bind?.includes('move');
      if (!piece || (within && !mayHaveMoved && !overlaps(within, anatomy.box))) return undefined;
      const room = (caption.room ??= new Room(anatomy, () => this.findFurniture(space)));
      const least = Math.min(...sizes);
      const text = room.mayHold({ width: least, height: least }) ? wording.caption(field) : '';
      if (!text.trim() || !isShown(shape.element)) return undefined;
      const lines = text.trim().split(/\r?\n/);
      const width = lines.reduce((most, line) => Math.max(most, widthOf(line, WEIGHT)), 0) + MARGIN;
      const place = room.placeFor({ width, height: lines.length * LEADING }, sizes);
      if (!place) return undefined;
      const own = transformPoint(place, invert(piece.toDrawing));
      const now = transformPoint(own, space.matrixOf(piece.element));
      const isStale = wording.staleNote(field, 'caption') !== undefined;
      return { ...now, lines, size: place.scale, isLight: isDark(field, anatomy), isStale };
    });
  }

  private findFurniture(space: DrawingSpace): Furniture {
    if (this.furniture) return this.furniture;
    const { root } = this.stage;
    const isShown = visibilityTest(root);
    const captioned = new Set([...this.byField.values()].flat().map(({ shape }) => shape.element));
    const boxesOf = (selector: string): Box[] =>
      [...root.querySelectorAll<SVGGraphicsElement>(`:is(${selector}):not(${NOT_DRAWN})`)]
        .filter((element) => !captioned.has(element) && isShown(element))
        .map((element) => transformBox(localBox(element), space.matrixOf(element)));
    return (this.furniture = { words: boxesOf('text'), figures: boxesOf(PAINTED) });
  }
}

/** It is scaled into place, since browsers have a least font size and hint small letters. */
function write(parent: SVGGElement, setting: Setting): SVGTextElement {
  const { x, y, lines, size, isLight, isStale } = setting;
  const [ink, halo] = isLight ? ['#fff', '#000'] : ['#000', '#fff'];
  const text = select(parent).append('text').attr('class', 'sw-caption');
  text.attr('transform', `translate(${x} ${y}) scale(${size / SIZES[0]!})`);
  text.node()!.style.cssText = `${STYLE};fill:${ink};stroke:${halo}`;
  if (isStale) text.style('font-style', 'italic').style('text-decoration', 'line-through');
  lines.forEach((line, at) => {
    const drop = (at - (lines.length - 1) / 2) * LEADING + BASELINE;
    text
      .append('tspan')
      .attr('x', 0)
      .attr('y', drop * SIZES[0]!)
      .text(line);
  });
  return text.node()!;
}
