/** The inherited properties that decide where a shape paints. */
export const PAINT = [
  'fill',
  'fillRule',
  'stroke',
  'strokeWidth',
  'strokeLinecap',
  'strokeLinejoin',
  'strokeMiterlimit',
  'visibility',
] as const;

export type Paint = Record<(typeof PAINT)[number], string>;

/** How a shape is inked. */
export interface Ink {
  isFilled: boolean;
  /** Half the stroke's width, and 0 with no stroke. */
  radius: number;
}

/** These count as their box, whatever they hold: a `use` only if its original cannot be read. */
export const SOLID = ['text', 'image', 'foreignObject', 'use'];

/** `zoom` undoes WebKit's scaling of computed lengths. */
export function inkOf(kind: string, paint: Paint, zoom: number): Ink {
  if (SOLID.includes(kind)) return { isFilled: true, radius: 0 };
  return {
    isFilled: kind !== 'line' && paint.fill !== 'none',
    radius: paint.stroke === 'none' ? 0 : (parseFloat(paint.strokeWidth) * zoom) / 2 || 0,
  };
}

export function isHidden(style: CSSStyleDeclaration): boolean {
  return style.display === 'none' || style.opacity === '0';
}

export function hasFixedStroke(style: CSSStyleDeclaration): boolean {
  return style.vectorEffect === 'non-scaling-stroke';
}
