import { select } from 'd3-selection';

const LINE = 20;

/**
 * Lets long content scroll. WebKit draws a scrolling box inside a `foreignObject` in the wrong
 * place, so there the box only clips, and the wheel, a finger and the keys move its content.
 */
export function scrollInside<El extends HTMLElement>(element: El): El {
  const box = select<HTMLElement, unknown>(element).classed('sw-scrolls', true);
  if (!navigator.vendor?.startsWith('Apple')) return element;

  const scrollBy = (event: Event, distance = 0): void => {
    const before = element.scrollTop;
    element.scrollTop += distance;
    if (element.scrollTop !== before) event.preventDefault();
  };
  const onWheel = (event: WheelEvent): void => {
    // With Ctrl the wheel zooms.
    if (!event.ctrlKey) scrollBy(event, event.deltaY * (event.deltaMode ? LINE : 1));
  };
  let finger = 0;
  box
    .classed('sw-clipped', true)
    .on('wheel', onWheel, { passive: false })
    .on(
      'touchstart touchmove',
      (event: TouchEvent) => {
        const y = event.touches[0]?.clientY ?? 0;
        if (event.type === 'touchmove') scrollBy(event, finger - y);
        finger = y;
      },
      { passive: false },
    )
    .on('keydown', (event: KeyboardEvent) => {
      if (element.localName === 'textarea') return;
      const [page, all] = [element.clientHeight, element.scrollHeight];
      const keys = {
        ArrowDown: LINE,
        ArrowUp: -LINE,
        PageDown: page,
        PageUp: -page,
        End: all,
        Home: -all,
      };
      scrollBy(event, keys[event.key as keyof typeof keys]);
    });
  return element;
}
