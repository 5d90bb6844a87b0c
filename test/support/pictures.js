import { PNG } from 'pngjs';

/** A part of a screenshot, with `at(x, y)` giving a pixel's red, green and blue. */
export const picture = (screenshot, part) => partOf(PNG.sync.read(screenshot), part);

function partOf(png, { x = 0, y = 0, width, height } = {}) {
  const offset = (column, row) => ((Math.round(y) + row) * png.width + Math.round(x) + column) * 4;
  return {
    width: Math.round(width ?? png.width),
    height: Math.round(height ?? png.height),
    data: png.data,
    offset,
    /** Another part of the same screenshot. */
    part: (other) => partOf(png, other),
    at: (column, row) => [0, 1, 2].map((channel) => png.data[offset(column, row) + channel]),
  };
}

const NEAR = [0, -1, 1].flatMap((dx) => [0, -1, 1].map((dy) => [dx, dy]));

/** The share of pixels that have no like pixel within 1 px in the other picture, either way. */
export function difference(one, other) {
  const { width, height } = one;
  const hasMatch = (a, b, x, y) =>
    NEAR.some(([dx, dy]) => {
      if (x + dx < 0 || y + dy < 0 || x + dx >= width || y + dy >= height) return false;
      const [p, q] = [a.offset(x, y), b.offset(x + dx, y + dy)];
      return [0, 1, 2].every(
        (channel) => Math.abs(a.data[p + channel] - b.data[q + channel]) <= 24,
      );
    });
  let differing = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [p, q] = [one.offset(x, y), other.offset(x, y)];
      if (one.data.readUInt32LE(p) === other.data.readUInt32LE(q)) continue;
      if (!hasMatch(one, other, x, y) || !hasMatch(other, one, x, y)) differing++;
    }
  }
  return differing / (width * height);
}
