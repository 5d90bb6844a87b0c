import type { Stage } from '../stage/stage';

/** The lightness of a computed colour from 0 to 1, if it hides what is behind it. */
function lightnessOf(color: string): number | undefined {
  const channels = /^rgba?\((.*)\)/.exec(color)?.[1]?.split(',').map(Number);
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels ?? [];
  return channels && alpha > 0.5 ? (0.3 * red + 0.59 * green + 0.11 * blue) / 255 : undefined;
}

/** A light colour for text at this point of the window, if the drawing is dark there. */
export function inkAt(stage: Stage, x: number, y: number): string | undefined {
  const fills = document
    .elementsFromPoint(x, y)
    .filter((element) => element.matches('.sw-canvas :is(rect,path,polygon,circle,ellipse)'))
    .map((element) => getComputedStyle(element))
    .filter(({ opacity, fillOpacity }) => Number(opacity) * Number(fillOpacity) > 0.5)
    .map(({ fill }) => fill);
  const [lightness = 1] = [...fills, stage.background].flatMap((each) => lightnessOf(each) ?? []);
  return lightness < 0.45 ? '#f8fafc' : undefined;
}
