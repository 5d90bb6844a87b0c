// Tells a person's change of a field from a change by code, and when the person is done with it.
//
// Controls only assign values, and an outside control can do no more. So a change is a person's if
// it is the first that is made while an event of theirs, aimed at the diagram, is being dispatched.

import { listen } from '../../../gestures/presses';

export interface GestureListener {
  /** A person has turned to an element, and may be about to change it. */
  approached(element: Element): void;
  /** They are done with what they have changed. */
  finished(how: 'entered' | 'left'): void;
  cancelled(): void;
}

const TEXT_ENTRY = 'textarea,input:not([type=checkbox],[type=radio],[type=range],[type=button])';
/** Presses of an arrow key that are closer than this, in milliseconds, make one change. */
const KEY_PAUSE = 400;

export class Gestures {
  private event?: Event;
  private target?: Element;
  private isPressed = false;
  private lastKey = '';
  private timer?: number;
  /** How the person has finished, while the listener has yet to hear of it. */
  private due?: 'entered' | 'left';
  private readonly listening = new AbortController();

  constructor(
    private readonly host: HTMLElement,
    private readonly listener: GestureListener,
  ) {
    const options = { signal: this.listening.signal, capture: true };
    listen(host, options, {
      pointerdown: (event) => this.onDown(event),
      keydown: (event) => this.onKey(event),
      click: (event) => this.note(event),
      input: (event) => this.note(event),
      change: (event) => this.onChange(event),
      focusin: (event) => this.approach(event),
      focusout: (event) => this.isInText(event) && this.finishSoon('left'),
    });
    // A drag is followed on the window, and these come before its own listeners.
    listen(host.ownerDocument.defaultView!, options, {
      pointermove: (event) => this.isPressed && event.buttons > 0 && (this.event = event),
      pointerup: (event) => this.onUp(event),
      pointercancel: (event) => this.onUp(event),
      keydown: (event) => this.isPressed && (this.event = event),
    });
  }

  /** Whether the change that is being made is a person's. Each event answers for one change. */
  claim(): boolean {
    const { event } = this;
    this.event = undefined;
    if (!event?.eventPhase) return false;
    const isTyped = this.target?.matches(TEXT_ENTRY) && event.type !== 'change';
    if (isTyped || this.isPressed) this.stopWaiting();
    else if (!this.isInDate()) this.finishSoon('entered');
    return true;
  }

  /** What follows in this event is not the person's doing. */
  disown(): void {
    this.event = undefined;
  }

  /** Tells at once of a finish that was about to be told. */
  catchUp(): void {
    const { due } = this;
    this.stopWaiting();
    if (due) this.listener.finished(due);
  }

  remove(): void {
    this.listening.abort();
    this.stopWaiting();
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.due = undefined;
  }

  private note(event: Event): void {
    const target = event.target as Element;
    this.target = target;
    this.event = target.closest('.sw-menu,.sw-prompts,.sw-wiring') ? undefined : event;
  }

  private isInText({ target }: Event): boolean {
    return (target as Element).matches(TEXT_ENTRY);
  }

  /** A date that is being typed changes at each digit, through the years 2, 20 and 202. */
  private isInDate(): boolean {
    return Boolean(this.lastKey && this.target?.matches('[type=date]'));
  }

  private approach(event: Event): void {
    if (this.isInText(event)) this.listener.approached(event.target as Element);
  }

  private onDown(event: PointerEvent): void {
    this.note(event);
    this.lastKey = '';
    // A list of options takes the release for itself.
    this.isPressed = event.button === 0 && !this.target!.closest('select');
    this.approach(event);
  }

  private onUp(event: PointerEvent): void {
    if (!this.isPressed) return;
    this.isPressed = false;
    this.event = event;
    if (!this.target?.matches(TEXT_ENTRY)) this.finishSoon('left');
  }

  private onKey(event: KeyboardEvent): void {
    this.note(event);
    this.lastKey = event.key;
    this.approach(event);
    if (!this.isInText(event) || event.isComposing) return;
    if (event.key === 'Escape') this.listener.cancelled();
    if (event.key === 'Enter' && this.target!.matches('input')) this.finishSoon('entered');
  }

  private onChange(event: Event): void {
    this.note(event);
    if (!this.isInDate()) this.finishSoon(this.lastKey === 'Tab' ? 'left' : 'entered');
  }

  /** It waits for the control's own listeners, which run after these. */
  private finishSoon(how: 'entered' | 'left'): void {
    const isRepeatable = how === 'entered' && /^(Arrow|Page)/.test(this.lastKey);
    clearTimeout(this.timer);
    this.due = how;
    this.timer = window.setTimeout(() => this.catchUp(), isRepeatable ? KEY_PAUSE : 0);
  }
}
