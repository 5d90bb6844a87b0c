// Exporters build the same look in many ways. A shape's anatomy says what a person sees in it: its
// body, its outline or line, its arrowheads, its label, and where it lies on the screen. Bindings and
// controls ask here, and so need not look at attributes.
//
// It is worked out once for a shape, and tells of the shape as it was drawn. So ask for it while
// measuring, before anything is changed:
//
//     stage.measureLater(() => anatomyOf(shape, stage), (anatomy) => { … });
//
// Boxes and points are in the drawing's coordinates, in which up is up on the screen. To change a
// shape so that it can be restored, see `edits.ts` and `mover.ts`.

import type { Box } from '../../base/geometry';
import type { Shape } from '../names/shapes';
import { viewBoxOf } from '../read/size';
import { areaOf } from './contours';
import { Edits } from './edits';
import { letteringIn, type Lettering } from './lettering';
import { drawnChildren, isCleared, isSeen, piecesIn, type Piece } from './pieces';
import { rolesOf, type Roles } from './roles';
import { boxAroundAll, common, DrawingSpace, type Mount } from './space';
import { standInFor, type StandIn } from './stand-in';

/** What a person sees in a shape. */
export interface Anatomy extends Roles {
  /** All that paints it, in order. */
  pieces: Piece[];
  images: Piece[];
  /** Its label, where that is SVG text or HTML. */
  texts: Piece[];
  /** Its label, where that is outlines. */
  lettering: Lettering[];
  /** Text that can take the place of the first lettering. It is among the mounts, but not shown. */
  standIn?: StandIn;
  /** The outermost elements that draw it. To move, fade or hide the shape is to do so to them all. */
  mounts: Mount[];
  /** The same without the label, unless it has nothing else. */
  figure: Mount[];
  /** The upright box around the figure, as far as its clips let it be seen. */
  box: Box;
  /** The upright box around all that it has within its own clips. Its middle is the shape's centre. */
  extent: Box;
  /** It, or the groups around it, that were drawn with `display: none`. */
  hiddenBy: SVGElement[];
  /** The groups around it that were drawn with an opacity of 0. */
  clearedBy: SVGElement[];
  /** Whether all of it lies beyond its clips or the drawing's edge. */
  isOutOfSight: boolean;
}

/** The part of a stage that an anatomy is measured on. */
interface Ground {
  readonly root: SVGSVGElement;
  readonly layer: SVGGraphicsElement;
}

const known = /* @__PURE__ */ new WeakMap<Shape, Anatomy>();

/** A shape's anatomy. The first call measures, so the drawing must be laid out. */
export function anatomyOf(shape: Shape, ground: Ground): Anatomy {
  let anatomy = known.get(shape);
  if (anatomy) return anatomy;
  const elements = elementsOf(shape);
  const line = withAncestors(elements, ground.root);
  const hiddenBy = line.filter(hides);
  const clearedBy = line.slice(elements.length).filter((each) => isCleared(getComputedStyle(each)));
  // What is not displayed cannot be measured.
  const revealed = new Edits();
  for (const hider of hiddenBy) revealed.style(hider, 'display')('inline');
  // A page that hides the whole diagram for now tells nothing about the shape.
  if (getComputedStyle(ground.root).visibility === 'hidden') {
    revealed.style(ground.root, 'visibility')('visible');
  }
  try {
    anatomy = { ...dissect(shape, elements, ground), hiddenBy, clearedBy };
  } finally {
    revealed.undo();
  }
  known.set(shape, anatomy);
  return anatomy;
}

/** The outermost elements that draw a shape. This measures nothing. */
export function elementsOf({ element, members }: Shape): SVGGraphicsElement[] {
  if (members) return [...members.own, ...members.nested];
  // A span cannot be moved or clipped, but the text that holds nothing else can.
  const text = element.closest('text');
  const whole = text && text.textContent.trim() === element.textContent.trim() ? text : element;
  return strokesWithTwin(whole) ?? [whole];
}

/** Text in strokes follows its clear twin, and describes itself in the same words. */
function strokesWithTwin(element: SVGGraphicsElement): SVGGraphicsElement[] | undefined {
  const pairs = [
    [element.previousElementSibling, element],
    [element, element.nextElementSibling],
  ] as [SVGGraphicsElement, SVGGraphicsElement][];
  return pairs.find(([text, strokes]) => areTwins(text, strokes));
}

function areTwins(text: Element | null, strokes: Element | null): boolean {
  const description = strokes?.firstElementChild;
  const wording = description?.localName === 'desc' && description.textContent.trim();
  return Boolean(wording) && text?.textContent.trim() === wording && !text.querySelector('desc');
}

function withAncestors(elements: SVGElement[], root: Element): SVGElement[] {
  const line = new Set(elements);
  for (const each of line) {
    if (each !== root && each.parentElement) line.add(each.parentNode as SVGElement);
  }
  return [...line];
}

const hides = (element: SVGElement): boolean =>
  !element.matches('defs,symbol') && getComputedStyle(element).display === 'none';

const hasSize = ({ width, height }: Box): boolean => width + height > 0;

function dissect(
  shape: Shape,
  elements: SVGGraphicsElement[],
  { root, layer }: Ground,
): Omit<Anatomy, 'hiddenBy' | 'clearedBy'> {
  const space = new DrawingSpace(layer);
  const all = elements.flatMap((element) => piecesIn(element, space));
  const pieces = withoutSpecks(ownPieces(shape, all));
  const view = viewBoxOf(root);
  const lettering = shape.properties ? [] : letteringIn(pieces, view?.height ?? 0);
  const letters = new Set(lettering.flatMap((each) => each.pieces));
  const texts = pieces.filter(({ kind }) => kind === 'text');
  const drawn = pieces.filter((piece) => piece.kind !== 'text' && !letters.has(piece));
  // A draw.io cell's shadow and its label's backdrop are drawn with it, but are not its parts.
  const parts = pieces === all && shape.members?.nested[0] ? undefined : shape.parts?.();
  const isPart = ({ element }: Piece): boolean => parts!.some((part) => part.contains(element));
  const proper = parts ? drawn.filter(isPart) : drawn;

  const seen = proper.filter(isSeen);
  const label = [...texts.filter(isSeen), ...letters];
  const measured = [seen, label, proper, pieces].find(({ length }) => length > 0) ?? [];
  const sized = measured.filter(({ box }) => hasSize(box));
  const boxes = sized.map(({ box }) => box);
  const inSight = sized.flatMap(({ box, element }) => space.clipped(box, element) ?? []);
  const box = boxAroundAll(inSight.length > 0 ? inSight : boxes);
  const isInView = inSight.length > 0 && (!view || common(view, box));

  const whole = (parts && proper.length > 0 ? proper : pieces)
    .filter((piece) => hasSize(piece.box))
    .flatMap((piece) => space.clipped(piece.box, piece.element, elements) ?? []);

  const mounts = elements.flatMap(movable).map((element) => space.mountOf(element));
  const figure = holdersOf(new Set(seen.length > 0 ? drawn : pieces), all, elements)
    .flatMap(movable)
    .map((element) => mounts.find((mount) => mount.element === element) ?? space.mountOf(element));
  const standIn = lettering[0] && standInFor(lettering[0], seen, space);
  if (standIn && !mounts.some(({ element }) => element.contains(standIn.after.parentNode))) {
    mounts.push(standIn.mount);
  }
  return {
    ...rolesOf(proper.filter(({ kind }) => kind === 'figure')),
    pieces,
    images: proper.filter(({ kind }) => kind === 'image'),
    texts,
    lettering,
    standIn,
    mounts,
    figure,
    box,
    extent: boxAroundAll(whole),
    isOutOfSight: boxes.length > 0 && !isInView && !shape.isReused,
  };
}

/** Some tools write an empty `rect` beside each label. */
function withoutSpecks(pieces: Piece[]): Piece[] {
  const isSpeck = ({ element, contours }: Piece): boolean =>
    element.localName === 'rect' && areaOf(contours[0] ?? []) === 0;
  const rest = pieces.filter((piece) => !isSpeck(piece));
  return rest.some(({ box }) => hasSize(box)) ? rest : pieces;
}

/** A draw.io container's group holds the cells inside it. Those are its own only if it has no more. */
function ownPieces({ element, properties, members }: Shape, pieces: Piece[]): Piece[] {
  if (!properties) return pieces;
  const cellOf = (inner: Element): Element | null => inner.closest('[data-cell-id]');
  const own = pieces.filter((piece) =>
    members
      ? members.own.some((member) => member.contains(piece.element))
      : cellOf(piece.element) === cellOf(element),
  );
  return own.some(isSeen) ? own : pieces;
}

/** The fewest elements that hold all the wanted pieces, and no others. */
function holdersOf(
  wanted: Set<Piece>,
  all: Piece[],
  tops: SVGGraphicsElement[],
): SVGGraphicsElement[] {
  const [holding, mixed] = [new Set<Element>(), new Set<Element>()];
  for (const piece of all) {
    const marked = wanted.has(piece) ? holding : mixed;
    let each: Element | null = piece.element;
    for (; each && !marked.has(each); each = each.parentElement) marked.add(each);
  }
  const descend = (element: SVGGraphicsElement): SVGGraphicsElement[] => {
    if (!holding.has(element)) return [];
    return mixed.has(element) ? drawnChildren(element).flatMap(descend) : [element];
  };
  return tops.flatMap(descend);
}

/** Not every engine can transform an `svg`, so its children stand for it. None can a span. */
function movable(element: SVGGraphicsElement): SVGGraphicsElement[] {
  if (element.localName === 'svg') return drawnChildren(element).flatMap(movable);
  return element.localName === 'tspan' ? [] : [element];
}
