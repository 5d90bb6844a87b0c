// What all gestures agree on: when a press is a click, and which presses are not theirs.

import type { Point } from '../base/geometry';

/** How far a pointer may slip, in pixels, and still make a click. */
export const CLICK_SLIP = 4;

/** A finger is less steady than a mouse. */
export const slipOf = ({ pointerType }: PointerEvent): number =>
  pointerType === 'touch' ? 10 : CLICK_SLIP;

/** Where an event happened, in client pixels. */
export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const CONTROLS = 'input,textarea,select,button,[contenteditable]:not([contenteditable=false])';

/** Whether an event began in a control, which needs its own drags and keys. */
export function isInControl(event: Event): boolean {
  return event.composedPath().some((node) => (node as Element).matches?.(CONTROLS));
}

/** Adds listeners to a target, until the signal is aborted. */
export function listen(
  target: EventTarget,
  options: AddEventListenerOptions & { signal: AbortSignal },
  listeners: { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void },
): void {
  for (const [type, listener] of Object.entries(listeners)) {
    target.addEventListener(type, listener as EventListener, options);
  }
}
