// A handle is a drawn shape that is dragged to set a number. All that a slider and a knob have in
// common is here: the pointer, the keys, the announcing and the box to type in. Each of them only
// says how its shape is rigged.

import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import { clamp, invert, multiply, transformPoint, type Point } from '../../base/geometry';
import { clientMatrix } from '../../base/screen-matrix';
import { anatomyOf, type Anatomy } from '../../drawing/anatomy/anatomy';
import { Edits } from '../../drawing/anatomy/edits';
import type { Mount } from '../../drawing/anatomy/space';
import { propertyOf, type Shape } from '../../drawing/names/shapes';
import { pointOf, slipOf } from '../../gestures/presses';
import { trackPointer } from '../../gestures/track-pointer';
import type { Field } from '../../models/diagram/field';
import { isHandle } from '../../models/diagram/vocabulary';
import type { Control, Scene } from '../../views/diagram/feature';
import { onGrab } from './drags';
import { Scale } from './scale';

/** How a shape moves. Places go from 0 to 1, and points are in the drawing's coordinates. */
export interface Rig {
  place(share: number): void;
  /** For a drag from a point, gives the function from where the pointer is to the place it asks for. */
  follow(from: Point, share: number): (pointer: Point) => number;
  isVertical?: boolean;
  /** Runs once all is measured. */
  start?(): void;
}

export interface Rigging {
  shape: Shape;
  field: Field;
  scene: Scene;
  edits: Edits;
}

/** Runs while shapes are measured. It gives the reason if the shape cannot be rigged. */
export type Rigger = (anatomy: Anatomy, rigging: Rigging) => Rig | string;

/** A shape that cannot be a handle gets a box, so that the form can still be filled in. */
export const handleControl = (rigger: Rigger): Control => ({
  like: 'number',
  onShapes(shapes, field, scene) {
    const edits = new Edits();
    const shows: (() => void)[] = [];
    const { handles, boxes } = rolesOf(shapes, field, scene);
    for (const shape of boxes) scene.addBox(field, shape);

    for (const shape of handles) {
      const rigging = { shape, field, scene, edits };
      const measure = (): Rig | string =>
        new Scale(field).span > 0
          ? rigger(anatomyOf(shape, scene.stage), rigging)
          : 'Its “max” is not above its “min”.';
      scene.stage.measureLater(measure, (rig) => {
        if (typeof rig !== 'string') return void shows.push(makeHandle(rig, rigging));
        const { name, control } = field.attributes;
        const message = `“${name}” is shown as a box and not as a ${control}. ${rig}`;
        scene.warn(new SvgWireError('bad-setting', message, { field: name }));
        if (boxes.length === 0) scene.addBox(field, shape);
      });
    }
    return { show: () => shows.forEach((show) => show()), remove: () => edits.undo() };
  },
});

/** Where only some of a field's shapes say that they are handles, the others are boxes. */
function rolesOf(
  shapes: readonly Shape[],
  field: Field,
  scene: Scene,
): Record<'handles' | 'boxes', Shape[]> {
  const { name, box: boxName } = field.attributes;
  const box = boxName ? scene.drawing.shapes.named(boxName) : undefined;
  if (boxName && !box) {
    const message = `The box of “${name}” found no shape named “${boxName}”. Check the name.`;
    scene.warn(new SvgWireError('shape-not-found', message, { field: name }));
  }
  const others = shapes.filter((shape) => shape !== box);
  const stated = others.filter((shape) => {
    const control = propertyOf(shape, 'data-control') ?? shape.properties?.get('control');
    return isHandle(control?.trim().toLowerCase());
  });
  const handles = stated.length > 0 ? stated : others;
  const boxes = others.filter((shape) => !handles.includes(shape));
  return { handles, boxes: box ? [...boxes, box] : boxes };
}

/** Gives the function that shows the field. */
function makeHandle(rig: Rig, rigging: Rigging): () => void {
  const { shape, field, scene } = rigging;
  const handle = select(shape.element)
    .attr('role', 'slider')
    .attr('aria-orientation', rig.isVertical ? 'vertical' : null)
    .classed('sw-draggable', true)
    .on('keydown.handle', (event: KeyboardEvent) => onKey(event, field));
  handle.selectAll('a').attr('tabindex', -1);
  rig.start?.();
  listenToDrags(rig, rigging, anatomyOf(shape, scene.stage).mounts[0]);

  return () => {
    const { value, unit = '', disabled, tabindex } = field.attributes;
    const scale = new Scale(field);
    const share = scale.shareOf(value);
    const isInvalid = Boolean(field.shownProblem());
    rig.place(share);
    handle
      .attr('aria-label', field.label())
      .attr('aria-valuemin', scale.min)
      .attr('aria-valuemax', scale.max)
      .attr('aria-valuenow', clamp(Number(value ?? scale.min), scale.min, scale.max))
      .attr('aria-valuetext', `${field.text()} ${unit}`.trim() || null)
      .attr('aria-invalid', isInvalid || null)
      .attr('aria-disabled', disabled ? true : null)
      .attr('tabindex', disabled || tabindex === -1 ? -1 : 0)
      .classed('sw-invalid', isInvalid);
  };
}

function onKey(event: KeyboardEvent, field: Field): void {
  const { value, disabled } = field.attributes;
  if (disabled || event.ctrlKey || event.metaKey || event.altKey) return;
  const next = new Scale(field).afterKey(event.key, value);
  if (next === undefined) return;
  event.preventDefault();
  field.assign(next);
}

/** Where the pointer is among the shapes as they were drawn, even if a group around has moved since. */
function pointerIn({ element, parentToDrawing }: Mount, event: MouseEvent): Point {
  const toParent = invert(clientMatrix(element.parentNode as SVGGraphicsElement));
  return transformPoint(pointOf(event), multiply(parentToDrawing, toParent));
}

function listenToDrags(rig: Rig, { shape, field, scene, edits }: Rigging, mount?: Mount): void {
  let stop: (() => void) | undefined;
  edits.onUndo(() => stop?.());

  onGrab(scene, shape.element, (press, done) => {
    const { value, entry, disabled } = field.attributes;
    if (disabled || !mount) return false;
    const scale = new Scale(field);
    const shareFor = rig.follow(pointerIn(mount, press), scale.shareOf(value));
    stop?.();
    stop = trackPointer(shape.element, press, {
      move(event, distance) {
        if (distance < slipOf(press) || field.attributes.disabled) return;
        field.assign(scale.valueAt(shareFor(pointerIn(mount, event))));
      },
      frame() {},
      end(_, outcome) {
        done();
        if (outcome === 'cancel') field.set({ value, entry });
        else shape.element.focus({ preventScroll: true });
      },
    });
    return true;
  });
}
