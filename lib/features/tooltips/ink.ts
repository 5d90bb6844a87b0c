// How a shape's colour looks on the screen, and what can be read on it.

import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { faceOf } from '../../drawing/anatomy/face';
import type { Field } from '../../models/diagram/field';
import { channelsOf, colorFor, plainPaint } from '../../views/colors';

const WHITE = [255, 255, 255];
/** Above this luminance, black has more contrast than white. */
const EVEN = 0.18;

/** How strongly a shape's fill shows now, from 0 to 1. A room over a plan is only tinted. */
export function strengthOf(anatomy: Anatomy): number {
  const [piece] = faceOf(anatomy);
  if (!piece) return 1;
  const { opacity, fillOpacity } = getComputedStyle(piece.element);
  return Number(opacity || 1) * Number(fillOpacity || 1);
}

/** The drawing may ease its colours, so the field is asked before the element. */
function fillOf(field: Field, anatomy: Anatomy): string {
  const { bind, value, emptyPaint } = field.attributes;
  const [piece] = faceOf(anatomy);
  const bound = bind?.includes('fill') ? (colorFor(field, value) ?? emptyPaint) : undefined;
  return piece ? plainPaint(bound ?? getComputedStyle(piece.element).fill) : 'none';
}

function luminanceOf(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Whether white reads better on a shape than black. What shows through it counts as white. */
export function isDark(field: Field, anatomy: Anatomy): boolean {
  const strength = strengthOf(anatomy);
  const channels = channelsOf(fillOf(field, anatomy)) ?? WHITE;
  return luminanceOf(channels.map((channel) => 255 + (channel - 255) * strength)) < EVEN;
}
