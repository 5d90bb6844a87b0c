import type { Stage } from '../stage/stage';

/** The lightness of a computed colour from 0 to 1, if it hides what is behind it. */
function lightnessOf(color: string): number | undefined {
  const channels = /^rgba?\((.*)\)/.exec(color)?.[1]?.split(',').map(Number);
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels ?? [];
  return channels && alpha > 0.5 ? (0.3 * red + 0.59 * green + 0.11 * blue) / 255 : undefined;
}

/** The lightness of a computed fill. That of a gradient is the mean of its stops. */
function lightnessOfFill(fill: string): number | undefined {
  const id = /^url\("?[^#]*#([^")]+)/.exec(fill)?.[1];
  if (id === undefined) return lightnessOf(fill);
  const own = document.getElementById(id);
  // Inkscape keeps the stops in another gradient, which this one links to.
  const link = own instanceof SVGGradientElement ? own.href.baseVal.slice(1) : '';
  const holder = own?.querySelector('stop') ? own : document.getElementById(link);
  const stops = [...(holder?.querySelectorAll('stop') ?? [])].flatMap(
    (stop) => lightnessOf(getComputedStyle(stop).stopColor) ?? [],
  );
  return stops.length > 0 ? stops.reduce((sum, each) => sum + each) / stops.length : undefined;
}

/** A light colour for text at this point of the window, if the drawing is dark there. */
export function inkAt(stage: Stage, x: number, y: number): string | undefined {
  const fills = document
    .elementsFromPoint(x, y)
    .filter((element) => element.matches('.sw-canvas :is(rect,path,polygon,circle,ellipse)'))
    .map((element) => getComputedStyle(element))
    .filter(({ opacity, fillOpacity }) => Number(opacity) * Number(fillOpacity) > 0.5)
    .map(({ fill }) => fill);
  const [lightness = 1] = [...fills, stage.background].flatMap(
    (each) => lightnessOfFill(each) ?? [],
  );
  return lightness < 0.45 ? '#f8fafc' : undefined;
}
