/** An upright rectangle on the screen. */
export interface Sides {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const widthOf = ({ left, right }: Sides): number => right - left;
export const heightOf = ({ top, bottom }: Sides): number => bottom - top;
export const areaOf = (box: Sides): number => widthOf(box) * heightOf(box);

export const around = (boxes: readonly Sides[]): Sides =>
  boxes.reduce((one, other) => ({
    left: Math.min(one.left, other.left),
    top: Math.min(one.top, other.top),
    right: Math.max(one.right, other.right),
    bottom: Math.max(one.bottom, other.bottom),
  }));

export const padded = ({ left, top, right, bottom }: Sides, x: number, y = x): Sides => ({
  left: left - x,
  top: top - y,
  right: right + x,
  bottom: bottom + y,
});

export const overlap = (one: Sides, other: Sides): boolean =>
  one.left < other.right &&
  other.left < one.right &&
  one.top < other.bottom &&
  other.top < one.bottom;

export const encloses = (outer: Sides, inner: Sides): boolean =>
  outer.left <= inner.left &&
  outer.right >= inner.right &&
  outer.top <= inner.top &&
  outer.bottom >= inner.bottom;

export const holdsMiddleOf = (outer: Sides, inner: Sides): boolean =>
  encloses(outer, padded(inner, -widthOf(inner) / 2, -heightOf(inner) / 2));

/** The shortest way from one to the other. */
export const gapBetween = (one: Sides, other: Sides): number =>
  Math.hypot(
    Math.max(0, one.left - other.right, other.left - one.right),
    Math.max(0, one.top - other.bottom, other.top - one.bottom),
  );

/** The setting `inset` that lays a field's box there, on a shape with this frame. */
export function insetOf(box: Sides, frame: Sides): number[] {
  const percent = (length: number, whole: number): number =>
    Math.round((length / whole) * 1000) / 10 || 0;
  return [
    percent(box.top - frame.top, heightOf(frame)),
    percent(frame.right - box.right, widthOf(frame)),
    percent(frame.bottom - box.bottom, heightOf(frame)),
    percent(box.left - frame.left, widthOf(frame)),
  ];
}

/** The same for boxes in the very same place. */
export const keyOf = ({ left, top, right, bottom }: Sides): string =>
  [left, top, right, bottom].map((side) => side.toFixed(2)).join();
