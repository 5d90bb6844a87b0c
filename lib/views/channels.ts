/** Red, green and blue, each from 0 to 255. */
export type Channels = number[];

const known = /* @__PURE__ */ new Map<string, Channels | undefined>();

/** A canvas reads any way of writing a colour, and gives it back in hexadecimal. */
function asHex(color: string): string {
  if (/^#[\da-f]{6}$/i.test(color) || !window.CanvasRenderingContext2D) return color;
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.fillStyle = color;
  return String(context?.fillStyle);
}

/** Gives nothing for a colour that is partly clear. */
export function channelsOf(color: string): Channels | undefined {
  if (!known.has(color)) {
    const pairs = /^#(..)(..)(..)$/.exec(asHex(color))?.slice(1);
    const channels = pairs?.map((pair) => parseInt(pair, 16));
    known.set(color, channels);
  }
  return known.get(color);
}

/** The colour at a place from 0 to 1 along some colours. */
export function blend(colors: readonly string[], fraction: number): string {
  const position = fraction * (colors.length - 1);
  const from = channelsOf(colors[Math.floor(position)]!);
  const to = channelsOf(colors[Math.ceil(position)]!);
  if (!from || !to) return colors[Math.round(position)]!;
  const mixed = from.map((channel, at) =>
    Math.round(channel + (to[at]! - channel) * (position % 1)),
  );
  return `rgb(${mixed.join(', ')})`;
}
