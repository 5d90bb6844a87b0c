import { IDENTITY, type Box, type Matrix } from '../../../base/geometry';
import { lengthOf } from '../../../base/outline/shape-data';

// Values of SVGPreserveAspectRatio. From xMinYMin on, they count min, mid and max along x, for each
// of min, mid and max along y.
const ALIGN_NONE = 1;
const ALIGN_X_MIN_Y_MIN = 2;
const SLICE = 2;

/** The matrix by which a `symbol` or an `svg` fits its viewBox to a size, or else to its own. */
export function viewBoxMatrix(
  element: SVGSymbolElement | SVGSVGElement,
  givenWidth?: number,
  givenHeight?: number,
): Matrix {
  const box = element.viewBox.animVal as Box | null;
  if (!box?.width || !box.height) return IDENTITY;
  // With no size given anywhere, it is as large as the SVG that it is in.
  const outer = element.ownerSVGElement!;
  const width =
    givenWidth ?? lengthOf(element, 'width') ?? (outer.viewBox.animVal?.width || outer.clientWidth);
  const height =
    givenHeight ??
    lengthOf(element, 'height') ??
    (outer.viewBox.animVal?.height || outer.clientHeight);

  const scaleX = width / box.width;
  const scaleY = height / box.height;
  const { align, meetOrSlice } = element.preserveAspectRatio.animVal;
  if (align <= ALIGN_NONE) {
    return { ...IDENTITY, a: scaleX, d: scaleY, e: -box.x * scaleX, f: -box.y * scaleY };
  }

  const scale = meetOrSlice === SLICE ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
  // The share of the spare room that goes before the content: none, half or all.
  const shareX = ((align - ALIGN_X_MIN_Y_MIN) % 3) / 2;
  const shareY = Math.floor((align - ALIGN_X_MIN_Y_MIN) / 3) / 2;
  const e = (width - box.width * scale) * shareX - box.x * scale;
  const f = (height - box.height * scale) * shareY - box.y * scale;
  return { ...IDENTITY, a: scale, d: scale, e, f };
}
