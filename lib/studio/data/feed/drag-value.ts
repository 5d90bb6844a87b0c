import { make } from '../../ui/elements';
import type { Needs } from '../needs';
import { shapeToFeed, type Point } from './feed-place';

/** A press that moves less than this many pixels is a click. */
const SLACK = 5;

/** Lets a row be dragged onto the drawing, and outlines the shape that it would land on. */
export function dragValue(
  row: HTMLElement,
  label: string,
  { stage, selection }: Pick<Needs, 'stage' | 'selection'>,
  drop: (target: string | Point) => void,
): void {
  let start: PointerEvent | undefined;
  let ghost: HTMLElement | undefined;
  let wasDragged = false;
  const targetOf = ({ clientX: x, clientY: y }: PointerEvent): string | Point | undefined =>
    stage.el.contains(document.elementFromPoint(x, y))
      ? (shapeToFeed(stage, { x, y }) ?? { x, y })
      : undefined;

  row.addEventListener('pointerdown', (event) => {
    wasDragged = false;
    if (event.button !== 0) return;
    start = event;
    row.setPointerCapture(event.pointerId);
  });
  row.addEventListener('pointermove', (event) => {
    const { clientX: x, clientY: y } = event;
    if (!start || (!ghost && Math.hypot(x - start.clientX, y - start.clientY) < SLACK)) return;
    ghost ??= document.body.appendChild(make('div', { className: 'chip dragged-value' }, label));
    ghost.style.transform = `translate(${x + 12}px, ${y + 12}px)`;
    const target = targetOf(event);
    selection.hover(typeof target === 'string' ? [target] : []);
  });
  const end = (event: PointerEvent): void => {
    start = undefined;
    if (!ghost) return;
    ghost.remove();
    ghost = undefined;
    wasDragged = true;
    selection.hover([]);
    const target = event.type === 'pointerup' ? targetOf(event) : undefined;
    if (target !== undefined) drop(target);
  };
  for (const type of ['pointerup', 'pointercancel'] as const) row.addEventListener(type, end);
  // A drag ends with a click on the row that it began on. One by a key has no `detail`.
  row.addEventListener('click', (event) => {
    if (wasDragged && event.detail > 0) event.stopImmediatePropagation();
  });
}
