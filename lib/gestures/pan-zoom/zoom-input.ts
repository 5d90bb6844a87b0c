import { dragEnable } from 'd3-drag';
import { select, type Selection } from 'd3-selection';
import type { ZoomBehavior } from 'd3-zoom';
import { boxMatrix } from '../../base/css-box';

/** The node that d3-zoom works on, and the way to give it events. */
export interface ZoomInput {
  selection: Selection<Element, unknown, null, undefined>;
  forward(event: Event): void;
  /** Lets go of the window, if a drag is under way. */
  release(): void;
}

/**
 * Sets d3-zoom to work on a stand-in for the surface. On the surface itself it would misplace the
 * pointer under a CSS transform, hide presses from the page, and take every touch and wheel.
 */
export function zoomInput(surface: Element, behaviour: ZoomBehavior<Element, unknown>): ZoomInput {
  // d3 finds the pointer through these two methods, where a node has them.
  const standIn: Element = Object.assign(document.createElement('div'), {
    createSVGPoint: () => new DOMPoint(),
    getScreenCTM: () => boxMatrix(surface),
  });
  const selection = select(standIn).call(behaviour).on('dblclick.zoom', null);
  // The build leaves out d3-transition, which would add this method.
  Object.assign(selection, { interrupt: () => selection });

  let draggedIn: Window | undefined;
  behaviour.on('end', ({ sourceEvent }) => {
    if (sourceEvent?.type === 'mouseup') draggedIn = undefined;
  });

  return {
    selection,
    forward(event) {
      if (event.type === 'mousedown') draggedIn = (event as MouseEvent).view ?? undefined;
      const own = { currentTarget: standIn, stopImmediatePropagation() {} };
      const relayed = new Proxy(event, {
        get(_, name) {
          const value = Reflect.get(own, name) ?? Reflect.get(event, name);
          return typeof value === 'function' ? value.bind(event) : value;
        },
      });
      selection.on(`${event.type}.zoom`)?.call(standIn, relayed as CustomEvent, undefined);
    },
    release() {
      if (!draggedIn) return;
      select(draggedIn).on('.zoom', null);
      dragEnable(draggedIn, false);
    },
  };
}
