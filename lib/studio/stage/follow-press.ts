/** What a press does. One that never goes further than a slip is a click, and no drag. */
export interface Gesture {
  click?(event: PointerEvent): void;
  move?(event: PointerEvent): void;
  drop?(event: PointerEvent): void;
  /** Runs last, also after Escape or a second finger. */
  end?(): void;
}

export function followPress(press: PointerEvent, gesture: Gesture): void {
  const slip = press.pointerType === 'touch' ? 10 : 4;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let isDrag = false;

  function end(): void {
    listening.abort();
    gesture.end?.();
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    isDrag ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= slip;
    if (isDrag) gesture.move?.(event);
  }

  function release(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (isDrag) gesture.drop?.(event);
    else gesture.click?.(press);
    end();
  }

  function escape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end();
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', end, options);
  addEventListener('pointerdown', end, options);
  addEventListener('keydown', escape, options);
}
