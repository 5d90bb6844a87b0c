// The bindings `fill`, `stroke` and `color`. Each picks the paints that a person would take the
// colour to be meant for.

import { encloses, IDENTITY, multiply, padBox } from '../../base/geometry';
import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { lengthAlong } from '../../drawing/anatomy/contours';
import { Edits } from '../../drawing/anatomy/edits';
import type { Paint } from '../../drawing/anatomy/paint';
import { isSeen, type Piece } from '../../drawing/anatomy/pieces';
import { painterOf } from '../../drawing/anatomy/repaint';
import { writtenTransform } from '../../drawing/anatomy/space';
import { viewBoxOf } from '../../drawing/read/size';
import type { Binding, Scene, Show } from '../../views/diagram/feature';
import { colorFor, isColor, plainPaint } from '../../views/colors';
import { driven, quoted, type Drive } from './drive';
import { shaded, type Coat } from './shading';

/** How strongly an overlay is tinted. What lies under it can still be read. */
const TINT = '0.45';
/** The least width of a new stroke, as a share of the drawing's size. */
const THINNEST = 1 / 400;

/** While there is no colour to show, the shape is as it was drawn. */
function painter(
  name: string,
  coat: Coat,
  { field, scene, edits, warn }: Omit<Drive, 'anatomy'>,
): Show {
  const applied = new Edits();
  edits.onUndo(() => applied.undo());
  let paint: ((color: string) => void) | undefined;
  return (value) => {
    let color = colorFor(field, value);
    if (color !== undefined && !isColor(color)) {
      warn(`${quoted(color)} is not a colour. Give it a colour, or set colors or scale.`, 'value');
      color = undefined;
    }
    const { emptyPaint } = field.attributes;
    if (emptyPaint) color ??= name === 'fill' ? emptyPaint : plainPaint(emptyPaint);
    if (color === undefined) {
      applied.undo();
      paint = undefined;
    } else {
      paint ??= coat(applied, scene);
      paint(color);
    }
  };
}

function painting(name: string, coatFor: (anatomy: Anatomy) => Coat | string): Binding {
  const prepare = (drive: Drive): Show | string => {
    const coat = coatFor(drive.anatomy);
    return typeof coat === 'string' ? coat : painter(name, coat, drive);
  };
  if (name !== 'fill') return driven(name, prepare);
  return driven(name, prepare, (drive) =>
    painter(name, (edits) => edits.style(drive.shape.element, 'fill'), drive),
  );
}

function flat(paints: Paint[], more?: (edits: Edits, scene: Scene) => void): Coat {
  return (edits: Edits, scene: Scene) => {
    more?.(edits, scene);
    const writes = paints.map((paint) => painterOf(paint, edits, (stem) => scene.newId(stem)));
    return (color) => {
      for (const write of writes) write(color);
    };
  };
}

/** A paint that a piece was drawn without. */
function newPaints(piece: Piece, property: 'fill' | 'stroke'): Paint[] {
  const others = [...piece.fills, ...piece.strokes].filter((each) => each.property !== 'color');
  const places = others.length > 0 ? others : [{ element: piece.element, via: [] }];
  return places.map(({ element, via }) => ({ element, via, property, value: 'none' }));
}

/** Fills what was drawn with no fill. What was drawn clear is only tinted. */
function newFill(pieces: Piece[]): Coat {
  return flat(
    pieces.flatMap((piece) => newPaints(piece, 'fill')),
    (edits) => {
      for (const piece of pieces.filter((each) => each.statesFill || !isSeen(each))) {
        edits.style(piece.element, 'fill-opacity')(TINT);
        for (const clear of piece.clearedBy) edits.style(clear, 'opacity')('1');
        if (piece.clearedBy.length > 0) edits.style(piece.element, 'stroke-opacity')('0');
      }
    },
  );
}

/** A width that was never shown may be too thin to see, or so thick that it blots the piece out. */
function newStrokeWidth(
  { toDrawing, statedStrokeWidth, box, font, fills: [fill] }: Piece,
  thinnest: number,
): number {
  const copied = fill?.via[0] ? writtenTransform(fill.element as SVGGraphicsElement) : IDENTITY;
  const { a, b } = multiply(toDrawing, copied);
  const scale = Math.hypot(a, b);
  const thickest = font ? font.size / 20 : Math.max(box.width, box.height) / scale / 10;
  return Math.min(thickest, Math.max(statedStrokeWidth || 0, thinnest / scale));
}

function newStroke(pieces: Piece[]): Coat {
  return flat(
    pieces.flatMap((piece) => newPaints(piece, 'stroke')),
    (edits, { stage }) => {
      const view = viewBoxOf(stage.root);
      const thinnest = view ? Math.max(view.width, view.height) * THINNEST : 0;
      for (const piece of pieces) {
        const { element, clearedBy } = piece;
        edits.style(element, 'stroke-opacity')('1');
        edits.style(element, 'stroke-width')(String(newStrokeWidth(piece, thinnest)));
        for (const clear of clearedBy) edits.style(clear, 'opacity')('1');
        if (clearedBy.length > 0) edits.style(element, 'fill-opacity')('0');
      }
    },
  );
}

/** All strokes, with the heads of arrows. A hollow head stays hollow. */
function linePaints({ lines, outline, arrowheads }: Anatomy): Paint[] {
  const stroked = [...lines, ...outline];
  const heads = [
    ...arrowheads.flatMap(({ fills, strokes }) => [...fills, ...strokes]),
    ...stroked.flatMap(({ markers }) => markers),
  ];
  const isHollow = ({ property, value, element }: Paint): boolean =>
    property === 'fill' &&
    value === 'rgb(255, 255, 255)' &&
    heads.some((other) => other.element === element && other.value !== value);
  return [...stroked.flatMap(({ strokes }) => strokes), ...heads.filter((each) => !isHollow(each))];
}

/** A stroke around filled letters is a halo, and keeps its colour. */
function labelPaints({ texts, lettering, standIn }: Anatomy): Paint[] {
  const letters = [...texts.filter(isSeen), ...lettering.flatMap(({ pieces }) => pieces)];
  const paints = letters.flatMap(({ fills, strokes }) => [
    ...fills,
    ...strokes.filter(({ value }) => !fills[0] || fills[0].value === value),
  ]);
  if (standIn) paints.push({ element: standIn.text, property: 'fill', value: '', via: [] });
  return paints;
}

/** Whether the outline is so thick that little of the body shows, as on a small arrowhead. */
function isSwamped({ body, outline }: Anatomy): boolean {
  const isUnder = (piece: Piece, { box, strokeWidth }: Piece): boolean => {
    const edge = piece.contours.reduce((sum, contour) => sum + lengthAlong(contour), 0);
    const isSame = encloses(padBox(piece.box, strokeWidth), box);
    return isSame && (edge * strokeWidth) / 2 > piece.area * 0.9;
  };
  const [largest] = body;
  return Boolean(largest) && outline.some((stroked) => isUnder(largest!, stroked));
}

const hasOnlyImages = 'Its shape is an image. Draw a shape over it, and bind that.';

export const fill = painting('fill', (anatomy) => {
  const { body, outline, lines, overlays, images, box } = anatomy;
  const rooms = overlays.filter(({ statesFill }) => statesFill);
  // What is small beside a room is a symbol in it.
  const isRoom = rooms.some(({ area }) => area > 4 * box.width * box.height) && !lines[0];
  if (isRoom) return newFill(rooms);
  if (isSwamped(anatomy))
    return flat([...body.flatMap(({ fills }) => fills), ...linePaints(anatomy)]);
  if (body.length > 0) return shaded(anatomy) ?? flat(body.flatMap(({ fills }) => fills));
  if (outline.length > 0) return newFill(outline);
  if (lines.length > 0) return flat(linePaints(anatomy));
  if (rooms.length > 0) return newFill(rooms);
  if (images.length > 0) return hasOnlyImages;
  const label = labelPaints(anatomy);
  if (label.length > 0) return flat(label);
  return overlays.length > 0 ? newFill(overlays) : 'Its shape has nothing to fill.';
});

export const stroke = painting('stroke', (anatomy) => {
  const { body, overlays, images, pieces } = anatomy;
  const strokes = linePaints(anatomy);
  if (strokes.length > 0) return flat(strokes);
  const letters = pieces.filter((piece) => piece.kind !== 'image' && isSeen(piece));
  const drawable = letters.filter(({ element }) => !element.closest('switch > text,foreignObject'));
  const bare = [body, overlays, drawable].find(({ length }) => length > 0);
  if (bare) return newStroke(bare);
  if (images.length > 0) return hasOnlyImages;
  const label = labelPaints(anatomy);
  return label.length > 0 ? flat(label) : 'Its shape has nothing to outline.';
});

export const color = painting('color', (anatomy) => {
  const paints = labelPaints(anatomy);
  return paints.length > 0 ? flat(paints) : 'Its shape has no label. Bind it to “fill”.';
});
