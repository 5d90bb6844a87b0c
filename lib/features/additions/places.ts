// The option `places`: boxes where nothing was drawn. Each is a clear shape that a field may lie on.
// Unlike what the `add` methods put in, they are data, and so are saved with the settings.

import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { Shape } from '../../drawing/names/shapes';
import type { Hooks, PlaceOptions, Plan, Scene } from '../../views/diagram/feature';
import { makeRoomFor } from './room';
import { addedField, shapeOf } from './shapes';

interface Placed {
  place: PlaceOptions;
  shape: Shape;
}

/** Text is set at this size and scaled into place, since browsers have a least font size. */
const FONT_SIZE = 16;
const LEADING = 1.3;
/** The height of the text above a field, as a share of the field's, and at most of its width. */
const [TITLE_HEIGHT, TITLE_LIMIT] = [0.55, 0.2];
const STYLE = `font:500 ${FONT_SIZE}px system-ui,sans-serif;stroke:none;text-anchor:start;letter-spacing:normal;white-space:pre`;

function readPlace(name: string, place: PlaceOptions): Placed {
  const { x, y, width, height } = { ...place };
  const shape = shapeOf(addedField(name, { x, y, width, height }));
  if (width > 0 && height > 0) return { place, shape };
  const message = `To add “${name}”, give it a width and a height above 0.`;
  throw new SvgWireError('bad-setting', message, { field: name });
}

/** The place's text and the box for it. A field has its label above it, unless the place says otherwise. */
function writingOf({ place, shape }: Placed, plan: Plan): PlaceOptions {
  const field = plan.fields.find(({ shapes }) => shapes.includes(shape));
  if (!field) return place;
  const height = Math.min(place.height * TITLE_HEIGHT, place.width * TITLE_LIMIT);
  const text = place.text ?? field.settings.label ?? field.name;
  return { ...place, y: place.y - height, height, text };
}

/** Writes from the left, as large as fits. */
function write({ stage }: Scene, after: Element, writing: PlaceOptions): void {
  const { x, y, width, height, color = '#1f2937' } = writing;
  const lines = String(writing.text).split(/\r?\n/);
  const text = select(after.parentElement).append('text').attr('class', 'sw-place-text');
  text.node()!.style.cssText = STYLE;
  text.style('fill', color);
  const spans = text
    .selectAll<SVGTSpanElement, string>('tspan')
    .data(lines)
    .join('tspan')
    .attr('x', 0)
    .attr('y', (_, at) => ((at - (lines.length - 1) / 2) * LEADING + 0.35) * FONT_SIZE)
    .text((line) => line);
  stage.measureLater(
    () => Math.max(1, ...spans.nodes().map((span) => span.getComputedTextLength?.() ?? 0)),
    (length) => {
      const scale = Math.min(height / (lines.length * LEADING * FONT_SIZE), width / length);
      text.attr('transform', `translate(${x} ${y + height / 2}) scale(${scale})`);
    },
  );
}

export function attachPlaces(hooks: Hooks): void {
  const byDrawing = new WeakMap<object, Placed[]>();

  hooks.onLoad(({ options, drawing }) => {
    const placed = Object.entries(options.places ?? {}).flatMap(([name, place]) => {
      try {
        return readPlace(name, place);
      } catch (problem) {
        hooks.warn(problem as SvgWireError);
        return [];
      }
    });
    for (const { shape } of placed) drawing.shapes.add(shape);
    byDrawing.set(drawing.shapes, placed);
  });

  hooks.onPlan((plan) => (scene) => {
    const boxes = (byDrawing.get(plan.shapes) ?? []).flatMap((placed) => {
      const writing = writingOf(placed, plan);
      scene.addShape(placed.shape);
      if (!writing.text) return [placed.place];
      write(scene, placed.shape.element, writing);
      return [placed.place, writing];
    });
    if (boxes.length > 0) makeRoomFor(boxes, scene);
  });
}
