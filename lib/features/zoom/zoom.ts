// The option `zoom`: the view can be zoomed and panned by wheel, pointer, fingers and keys.

import { select } from 'd3-selection';
import { bodyOf } from '../../drawing/anatomy/frame';
import { panZoom, type PanZoom } from '../../gestures/pan-zoom/pan-zoom';
import type { ViewTransform } from '../../gestures/pan-zoom/viewport';
import type { Feature, Scene } from '../../views/diagram/feature';

const MIDDLE_BUTTON = 1;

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

function makeZoomable(scene: Scene): PanZoom {
  const { options, stage } = scene;
  const { max = 16, wheel = 'page' } = typeof options.zoom === 'object' ? options.zoom : {};
  // Where a drag selects, the middle button, Space with a drag, or two fingers pan.
  const isSpaceHeld = options.select ? watchSpace(stage.el) : () => false;
  const claims = (event: Event): boolean =>
    (event as MouseEvent).button === MIDDLE_BUTTON || isSpaceHeld();
  const view = panZoom({
    surface: stage.el,
    scaleExtent: [1, max],
    wheel,
    filter: options.select ? claims : undefined,
    onChange: (transform) => showView(scene, transform),
  });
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
      view = scene.options.zoom ? makeZoomable(scene) : undefined;
      if (last && scene.isRebuilt) view?.set(last);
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
