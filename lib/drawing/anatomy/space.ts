// Where an element lies in the drawing. The drawing's coordinates run as the screen's do, so in them
// up is up, whatever flips and turns lie between.

import { boxAround, IDENTITY, invert, multiply, transformBox } from '../../base/geometry';
import { cornersOf, type Box, type Matrix } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import { declaredBox, hasPathData } from '../../base/outline/shape-data';
import { clientMatrix } from '../../base/screen-matrix';
import { hrefOf } from '../addresses';
import { contoursOf } from './contours';
import { ownBox } from './frame';
import { referredTo } from './paint';

/** An element that can be moved, clipped or faded as a whole, with how it was drawn. */
export interface Mount {
  element: SVGGraphicsElement;
  /** From the coordinates that its clip and its mask are written in to the drawing's. */
  toDrawing: Matrix;
  /** From its parent's coordinates to the drawing's. */
  parentToDrawing: Matrix;
  /** Its own transform, by attribute or by CSS. */
  transform: Matrix;
  /** Whether CSS has a say in that, so that the attribute alone would not move it rightly. */
  isPlacedByCss: boolean;
  /** Its computed `clip-path` and `mask`, if it has them. */
  clip?: string;
  mask?: string;
  opacity: number;
}

const NO_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

export const shiftBy = (e: number, f: number): Matrix => ({ ...IDENTITY, e, f });

export const boxAroundAll = (boxes: Box[]): Box =>
  boxes.length > 0 ? boxAround(boxes.flatMap(cornersOf)) : NO_BOX;

/** What two boxes share, if anything. */
export function common(one: Box, other: Box): Box | undefined {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  const height = Math.min(one.y + one.height, other.y + other.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** An element's box in its own coordinates. It is empty where nothing is laid out, as in jsdom. */
export const localBox = (element: SVGGraphicsElement): Box =>
  'getBBox' in element ? ownBox(element) : NO_BOX;

const stated = (value: string | undefined): string | undefined =>
  value && value !== 'none' ? value : undefined;

function isAlike(one: Matrix, other: Matrix): boolean {
  const isNear = (key: keyof Matrix): boolean =>
    Math.abs(one[key] - other[key]) <= ('ef'.includes(key) ? 0.05 : 0.001);
  return (['a', 'b', 'c', 'd', 'e', 'f'] as const).every(isNear);
}

/** The shift that a `use` makes with its `x` and `y`. */
export function placeOfUse(element: Element): Matrix {
  if (element.localName !== 'use') return IDENTITY;
  const { x, y } = element as SVGUseElement;
  return shiftBy(x?.baseVal.value ?? 0, y?.baseVal.value ?? 0);
}

/** What the attribute `transform` says. */
export function writtenTransform({ transform }: SVGGraphicsElement): Matrix {
  let matrix: Matrix = IDENTITY;
  for (let index = 0; index < (transform?.baseVal.numberOfItems ?? 0); index++) {
    matrix = multiply(matrix, transform.baseVal.getItem(index).matrix);
  }
  return matrix;
}

/** Measures in the coordinates of one element's contents. It lasts until something moves. */
export class DrawingSpace {
  private readonly fromScreen: Matrix;
  private readonly clips = new Map<Element, Box | undefined>();

  private clientInverse?: Matrix;

  constructor(private readonly layer: SVGGraphicsElement) {
    this.fromScreen = invert(layer.getScreenCTM?.() ?? IDENTITY);
  }

  /** From an element's own coordinates, which its box is given in. */
  matrixOf(element: SVGGraphicsElement): Matrix {
    const toScreen = (element.closest('text') ?? element).getScreenCTM?.();
    return toScreen ? multiply(this.fromScreen, toScreen) : IDENTITY;
  }

  mountOf(element: SVGGraphicsElement): Mount {
    const style = getComputedStyle(element);
    const parentToDrawing = this.matrixInside(element.parentNode as SVGGraphicsElement);
    const written = writtenTransform(element);
    let transform = multiply(invert(parentToDrawing), this.matrixOf(element));
    const shift = placeOfUse(element);
    // Engines differ on whether the place of a `use` is in its matrix.
    if (isAlike(transform, multiply(written, shift))) transform = written;
    const isPlacedByCss =
      !isAlike(transform, written) ||
      /[1-9]/.test(style.transformOrigin) ||
      /^(fill|stroke|content|border)-box/.test(style.transformBox) ||
      Boolean(stated((element.hasAttribute('transform') ? element.style : style).transform));
    return {
      element,
      toDrawing: multiply(multiply(parentToDrawing, transform), shift),
      parentToDrawing,
      transform,
      isPlacedByCss,
      clip: stated(style.clipPath),
      mask: stated(style.maskImage) ?? stated(/url\(.*\)/.exec(style.mask)?.[0]),
      opacity: Number(style.opacity || 1),
    };
  }

  /** The box around the words in a `foreignObject`, which itself may be as large as the drawing. */
  boxOfHtml(element: SVGGraphicsElement): Box {
    const range = document.createRange();
    if (!range.getBoundingClientRect) return NO_BOX;
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const boxes: Box[] = [];
    while (walker.nextNode()) {
      range.selectNodeContents(walker.currentNode);
      const box = range.getBoundingClientRect();
      if (box.width) boxes.push(transformBox(box, this.fromClient));
    }
    return boxAroundAll(boxes);
  }

  /** What is left of a box inside the clips of an element and of the groups around it, up to `tops`. */
  clipped(box: Box, element: Element, tops: Element[] = []): Box | undefined {
    let left: Box | undefined = box;
    for (let each = element; left && each?.namespaceURI === SVG; each = each.parentElement!) {
      if (!this.clips.has(each)) this.clips.set(each, this.clipBox(each as SVGGraphicsElement));
      const clip = this.clips.get(each);
      if (clip) left = common(left, clip);
      if (tops.includes(each)) break;
    }
    return left;
  }

  /** Unlike `fromScreen`, this is right on a page that is zoomed or transformed by CSS. */
  private get fromClient(): Matrix {
    this.clientInverse ??= invert(clientMatrix(this.layer));
    return this.clientInverse;
  }

  /** Firefox leaves an inner SVG's viewBox out of its own matrix, but not out of its children's. */
  private matrixInside(parent: SVGGraphicsElement): Matrix {
    if (parent.localName !== 'svg' || !parent.ownerSVGElement) return this.matrixOf(parent);
    const child = parent.appendChild(document.createElementNS(SVG, 'g'));
    const matrix = this.matrixOf(child);
    child.remove();
    return matrix;
  }

  /** Gives nothing for no clip, and for one whose extent cannot be told. */
  private clipBox(element: SVGGraphicsElement): Box | undefined {
    const clip = referredTo(element, getComputedStyle(element).clipPath);
    if (clip?.localName !== 'clipPath' || !element.ownerSVGElement) return undefined;
    let toDrawing = this.mountOf(element).toDrawing;
    toDrawing = multiply(toDrawing, writtenTransform(clip as SVGGraphicsElement));
    if (clip.getAttribute('clipPathUnits') === 'objectBoundingBox') {
      const { x: e, y: f, width: a, height: d } = localBox(element);
      toDrawing = multiply(toDrawing, { a, b: 0, c: 0, d, e, f });
    }
    const figures = [...clip.children].filter(
      (child): child is SVGGraphicsElement => 'getBBox' in child,
    );
    // Firefox measures nothing inside a clip, so what has no outline to read may be of any size.
    const boxes: Box[] = [];
    for (const figure of figures) {
      const copied = referredTo(figure, figure.localName === 'use' ? hrefOf(figure) : null);
      const drawn = (copied ?? figure) as SVGGraphicsElement;
      if (!hasPathData(drawn)) return undefined;
      let matrix = multiply(toDrawing, writtenTransform(figure));
      if (copied) matrix = [placeOfUse(figure), writtenTransform(drawn)].reduce(multiply, matrix);
      boxes.push(...contoursOf(drawn, declaredBox(drawn), matrix).map(boxAround));
    }
    const whole = boxAroundAll(boxes);
    return whole.width > 0 && whole.height > 0 ? whole : undefined;
  }
}
