// The option `zoom`: the view can be zoomed and panned by wheel, pointer, fingers and keys.

import { select } from 'd3-selection';
import { bodyOf } from '../../drawing/anatomy/frame';
import { panZoom, type PanZoom } from '../../gestures/pan-zoom/pan-zoom';
import type { ViewTransform } from '../../gestures/pan-zoom/viewport';
import type { Feature, Scene } from '../../views/diagram/feature';

const MIDDLE_BUTTON = 1;
/** With `draft`, a drawing with more shapes is laid out only after so many milliseconds of rest. */
const [MANY_SHAPES, REST] = [1000, 200];

/** Gives the function that tells whether Space is held while the element itself has the focus. */
function watchSpace(element: HTMLElement): () => boolean {
  let isHeld = false;
  select(element)
    .on('keydown.space keyup.space', (event: KeyboardEvent) => {
      if (event.target !== element || event.key !== ' ') return;
      isHeld = event.type === 'keydown';
      event.preventDefault();
    })
    .on('blur.space', () => (isHeld = false));
  return () => isHeld;
}

/** The drawing is laid out larger, not scaled, so that text and fields stay sharp. */
function showView(scene: Scene, { x, y, k }: ViewTransform): void {
  const { el, canvas } = scene.stage;
  const percent = (fraction: number): string => `${fraction * 100}%`;
  const [left, top] = [percent(x / el.clientWidth), percent(y / el.clientHeight)];
  Object.assign(canvas.style, { left, top, width: percent(k), height: percent(k) });
  select(el).classed('sw-zoomed', k > 1);
  scene.viewMoved();
}

/** Shows each view at once by a transform of the last layout, which needs no new painting. */
function drafting(scene: Scene, first: ViewTransform): (view: ViewTransform) => void {
  const { style } = scene.stage.canvas;
  let laidOut = first;
  let timer: ReturnType<typeof setTimeout>;
  const layOut = (view: ViewTransform): void => {
    laidOut = view;
    style.transform = '';
    if (scene.stage.el.isConnected) showView(scene, view);
  };
  Object.assign(style, { transformOrigin: '0 0', willChange: 'transform' });
  return (view) => {
    const { x, y, k } = laidOut;
    style.transform = `translate(${view.x - x}px,${view.y - y}px) scale(${view.k / k})`;
    clearTimeout(timer);
    timer = setTimeout(layOut, REST, view);
  };
}

function makeZoomable(scene: Scene, start?: ViewTransform): PanZoom {
  const { options, stage } = scene;
  const { max = 16, wheel = 'page', draft } = typeof options.zoom === 'object' ? options.zoom : {};
  // Where a drag selects, the middle button, Space with a drag, or two fingers pan.
  const isSpaceHeld = options.select ? watchSpace(stage.el) : () => false;
  const claims = (event: Event): boolean =>
    (event as MouseEvent).button === MIDDLE_BUTTON || isSpaceHeld();
  let show = (transform: ViewTransform): void => showView(scene, transform);
  const view = panZoom({
    surface: stage.el,
    scaleExtent: [1, max],
    wheel,
    filter: options.select ? claims : undefined,
    onChange: (transform) => show(transform),
  });
  if (start) view.set(start);
  if (draft && scene.drawing.shapes.all.length > MANY_SHAPES)
    show = drafting(scene, view.transform());
  scene.panning = { claims, scrollBy: (dx, dy) => view.scrollBy(dx, dy) };
  return view;
}

export const zoom: Feature = {
  name: 'zoom',
  attach(_, hooks) {
    let view: PanZoom | undefined;
    /** The view of the scene before. It is kept if only the options have changed. */
    let last: ViewTransform | undefined;

    hooks.onScene((scene) => {
      const start = scene.isRebuilt ? last : undefined;
      view = scene.options.zoom ? makeZoomable(scene, start) : undefined;
      return () => {
        last = view?.transform();
        view?.remove();
        view = undefined;
      };
    });
    hooks.provide({
      zoomTo(name) {
        const shape = hooks.scene?.shapeNamed(name);
        if (shape) view?.zoomTo(bodyOf(shape));
      },
      zoomBy: (factor) => view?.zoomBy(factor),
      fit: () => view?.fit(),
    });
  },
};
