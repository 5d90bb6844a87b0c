// Colours a body of many shades. The shade that most is seen of takes the colour, and each other
// shade stays as much lighter or darker than that as it was.

import { encloses } from '../../base/geometry';
import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { surround } from '../../drawing/anatomy/contours';
import type { Edits } from '../../drawing/anatomy/edits';
import type { Paint } from '../../drawing/anatomy/paint';
import { copyGradient, gradientOf, painterOf } from '../../drawing/anatomy/repaint';
import type { Scene } from '../../views/diagram/feature';
import { channelsOf, plainPaint } from '../../views/colors';

/** Readies a shape for painting, and gives the function that paints it. */
export type Coat = (edits: Edits, scene: Scene) => (color: string) => void;

/** The body is looked at in so many places each way, and only its largest pieces are. */
const GRID = 12;
const MOST_PIECES = 40;
/** How far a shade may go towards white or black, so that it still has some of the colour. */
const FURTHEST = 0.8;

/** Gives nothing for a body of one paint. */
export function shaded(anatomy: Anatomy): Coat | undefined {
  const paints = anatomy.body.flatMap(({ fills }) => fills);
  if (paints.every(({ value }) => value === paints[0]!.value)) return undefined;
  const main = mainPaint(anatomy);
  const gradients = new Map(paints.map((paint) => [paint.value, gradientOf(paint)]));
  const stops = gradients.get(main.value)?.stops ?? [{ color: main.value, opacity: 1 }];
  const weight = stops.reduce((sum, { opacity }) => sum + opacity, 0) || 1;
  const base =
    stops.reduce((sum, each) => sum + lightnessOf(each.color) * each.opacity, 0) / weight;

  return (edits, scene) => {
    const newId = (stem: string): string => scene.newId(stem);
    const shades = paints.flatMap((paint) => {
      const gradient = gradients.get(paint.value);
      // A pattern that lies over the body is its texture.
      const isPattern = !gradient && paint.value.startsWith('url');
      if (isPattern && paint.value !== main.value) return [];
      const write = painterOf(paint, edits, newId);
      if (!gradient) return { write, drawn: paint.value };
      const { value, writes } = copyGradient(gradient, edits, newId);
      write(value);
      return writes.map((each, index) => ({ write: each, drawn: gradient.stops[index]!.color }));
    });
    return (paint) => {
      const color = plainPaint(paint);
      const channels = channelsOf(color);
      for (const { write, drawn } of shades) {
        write(channels && drawn !== main.value ? shade(channels, drawn, base) : color);
      }
    };
  };
}

function mainPaint({ body, pieces, box }: Anatomy): Paint {
  const solid = body.filter(({ cover, isHidden }) => cover >= 0.5 && !isHidden);
  const largest = new Set((solid.length > 0 ? solid : body).slice(0, MOST_PIECES));
  const fromTop = pieces.filter((piece) => largest.has(piece)).reverse();
  const counts = new Map<string, number>();
  for (let place = 0; place < GRID * GRID; place++) {
    const x = box.x + (box.width * ((place % GRID) + 0.5)) / GRID;
    const y = box.y + (box.height * (Math.floor(place / GRID) + 0.5)) / GRID;
    const point = { x, y, width: 0, height: 0 };
    const top = fromTop.find((each) => encloses(each.box, point) && surround(each.contours, point));
    const value = top?.fills[0]!.value;
    if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const countOf = ({ value }: Paint): number => counts.get(value) ?? 0;
  const paints = [...largest].map(({ fills }) => fills[0]!);
  return paints.reduce((most, paint) => (countOf(paint) > countOf(most) ? paint : most));
}

/** The numbers in a computed colour: red, green, blue, and perhaps its alpha. */
const numbersIn = (computed: string): number[] =>
  computed.startsWith('rgb')
    ? computed.match(/[\d.]+/g)!.map(Number)
    : (channelsOf(computed) ?? []);

function lightnessOf(computed: string): number {
  const [red = 128, green = 128, blue = 128] = numbersIn(computed);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

function shade(channels: number[], drawn: string, base: number): string {
  const lighter = lightnessOf(drawn) - base;
  const end = lighter > 0 ? 255 : 0;
  const share = Math.min(FURTHEST, Math.abs(lighter) * 1.25);
  const mixed = channels.map((channel) => Math.round(channel + (end - channel) * share));
  return `rgba(${mixed.join(', ')}, ${numbersIn(drawn)[3] ?? 1})`;
}
