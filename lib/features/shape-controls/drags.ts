import { select } from 'd3-selection';
import { encloses, padBox } from '../../base/geometry';
import { pointOf, slipOf } from '../../gestures/presses';
import type { Scene } from '../../views/diagram/feature';

/** Follows a press on a handle, and calls `done` at its end. Tells whether it took the press. */
type Grab = (press: PointerEvent, done: () => void) => boolean;

const WAYS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

const grabsByScene = /* @__PURE__ */ new WeakMap<Scene, Map<Element, Grab>>();

/** Hands the presses on an element to `grab`, and keeps them from the gestures and the page. */
export function onGrab(scene: Scene, element: Element, grab: Grab): void {
  if (!grabsByScene.has(scene)) grabsByScene.set(scene, listen(scene));
  grabsByScene.get(scene)!.set(element, grab);
  scene.onPress(element, () => undefined);
}

/** A needle or a lever may be too thin to hit, so a press just beside one takes it too. */
function handleNear(
  press: PointerEvent,
  grabs: Map<Element, Grab>,
  scene: Scene,
): Element | undefined {
  const { x, y } = pointOf(press);
  const reach = slipOf(press);
  const isClose = (handle: Element): boolean =>
    encloses(padBox(handle.getBoundingClientRect(), reach), { x, y, width: 0, height: 0 });
  const isOnBox = scene.stage.layer.contains(press.target as Node);
  if (isOnBox || ![...grabs.keys()].some(isClose)) return undefined;
  for (let gap = 1; gap <= reach; gap++) {
    for (const [across, down] of WAYS) {
      const place = { clientX: x + across * gap, clientY: y + down * gap };
      const found = scene.pressableAt(new MouseEvent(press.type, place));
      if (found && grabs.has(found)) return found;
    }
  }
  return undefined;
}

function listen(scene: Scene): Map<Element, Grab> {
  const grabs = new Map<Element, Grab>();
  let isDragging = false;

  function onPress(press: PointerEvent): void {
    if (press.button || (press.isTrusted && !press.isPrimary)) return;
    const grab = grabs.get(scene.pressableAt(press) ?? handleNear(press, grabs, scene)!);
    isDragging = Boolean(grab?.(press, () => (isDragging = false)));
    if (!isDragging) return;
    // Neither a pan, nor a band, nor the menu of a long press.
    press.stopPropagation();
    press.preventDefault();
  }

  // WebKit heeds `touch-action` only on a box, and a shape is none.
  function keepFromScrolling(event: Event): void {
    if (isDragging && event.cancelable) event.preventDefault();
  }

  select(scene.stage.canvas)
    .on('pointerdown.handle', onPress, { capture: true })
    .on('touchmove.handle', keepFromScrolling, { passive: false });
  return grabs;
}
