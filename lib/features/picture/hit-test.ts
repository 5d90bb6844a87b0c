import { encloses, invert, transformPoint, type Point } from '../../base/geometry';
import { PAINTED } from '../../drawing/names/shapes';
import { viewBoxOf } from '../../drawing/read/size';
import { ownBox, visibilityTest } from '../../drawing/anatomy/frame';
import type { Stage } from '../../views/diagram/feature';

/** The point of the drawing that a picture of this size shows at a point of its own. */
export function fromPicture(
  { root }: Stage,
  { x, y }: Point,
  [width, height]: [number, number],
): Point {
  const box = viewBoxOf(root) ?? { x: 0, y: 0, width, height };
  const rule = root.getAttribute('preserveAspectRatio') ?? '';
  const scales = [width / box.width, height / box.height];
  const even = rule.includes('slice') ? Math.max(...scales) : Math.min(...scales);
  const [sx = 1, sy = 1] = rule.includes('none') ? scales : [even, even];
  // How much of the spare room lies before the drawing.
  const share = (axis: 'x' | 'Y'): number => {
    if (rule.includes(`${axis}Min`)) return 0;
    return rule.includes(`${axis}Max`) ? 1 : 0.5;
  };
  return {
    x: box.x + (x - (width - box.width * sx) * share('x')) / sx,
    y: box.y + (y - (height - box.height * sy) * share('Y')) / sy,
  };
}

/** The elements painted at a point of the drawing, from the top. They need not be in view. */
export function elementsAt(stage: Stage, point: Point): Element[] {
  const { root, layer } = stage;
  return stage.whileLaidOut(() => {
    const onScreen = transformPoint(point, layer.getScreenCTM()!);
    const isShown = visibilityTest(root);
    const candidates = root.querySelectorAll<SVGGeometryElement>(
      `:is(${PAINTED},text):not(:is(.sw-layer,clipPath,mask,marker,pattern) *)`,
    );
    return [...candidates].reverse().filter((element) => {
      const toScreen = element.getScreenCTM();
      if (!toScreen) return false;
      const local = Object.assign(
        root.createSVGPoint(),
        finite(transformPoint(onScreen, invert(toScreen))),
      );
      const { fill, stroke, pointerEvents } = getComputedStyle(element);
      const hit = element.isPointInFill
        ? ((fill !== 'none' || pointerEvents === 'all') && element.isPointInFill(local)) ||
          (stroke !== 'none' && element.isPointInStroke(local))
        : encloses(ownBox(element), { x: local.x, y: local.y, width: 0, height: 0 });
      return hit && isShown(element);
    });
  });
}

/** A shape scaled to nothing has no point of its own. */
const finite = (point: Point): Point =>
  Number.isFinite(point.x + point.y) ? point : { x: 1e30, y: 1e30 };
