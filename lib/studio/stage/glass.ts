import { View } from '../../base/view';
import { enclosedBy } from '../finding/band';
import type { Selection } from '../models/selection';
import { make } from '../ui/elements';
import { followPress, type Gesture } from './follow-press';
import type { Stage } from './stage';

/** Gives what a press does instead of selecting, if anything. `click` is what a click would do. */
type Claim = (press: PointerEvent, click: Gesture['click']) => Gesture | undefined;

const MIDDLE_BUTTON = 1;

/** Lies over the drawing in Design, and takes the pointer from its controls to select shapes. */
export class Glass extends View {
  private isSpaceHeld = false;
  private isPressed = false;
  private frame = 0;
  /** Where the last click was. */
  private last = { x: NaN, y: NaN };

  constructor(
    private readonly stage: Stage,
    private readonly selection: Selection,
    private readonly claim: Claim,
  ) {
    super({ className: 'glass' });
    const { el } = this;
    this.listenTo(stage, 'show', () => stage.scene!.stage.canvas.after(el));
    el.onpointerdown = (event) => this.press(event);
    el.onpointermove = (event) => this.hover(event);
    el.onpointerleave = () => this.hover();
    // The focus is moved by `press`, so that it can stay in a formula that asks for a shape.
    el.onmousedown = (event) => event.preventDefault();
    for (const type of ['keydown', 'keyup', 'blur'] as const) {
      addEventListener(type, (event) => this.watchSpace(event as KeyboardEvent));
    }
  }

  private watchSpace({ type, key, target }: KeyboardEvent): void {
    if (type !== 'blur' && key !== ' ') return;
    this.isSpaceHeld = type === 'keydown' && (target === this.stage.el || target === document.body);
    this.el.classList.toggle('is-panning', this.isSpaceHeld);
  }

  /** Looks for the shape under the pointer once a frame. */
  private hover(event?: PointerEvent): void {
    cancelAnimationFrame(this.frame);
    if (this.isPressed) return;
    this.frame = requestAnimationFrame(() => {
      const shape = event && !event.buttons && this.stage.shapeAt(event.clientX, event.clientY);
      this.selection.hover(shape ? [shape] : []);
      const isOnPlace = shape && this.stage.diagram.options.places?.[shape];
      this.el.classList.toggle('is-on-place', Boolean(isOnPlace));
    });
  }

  private press(press: PointerEvent): void {
    if (!press.isPrimary || press.button > MIDDLE_BUTTON) return;
    const click = (): void => this.click(press);
    const pans = press.button === MIDDLE_BUTTON || this.isSpaceHeld;
    const claimed = pans ? this.pan(press) : this.claim(press, click);
    // Fingers that are not claimed pan and zoom, which the diagram sees to.
    const isLeft = press.pointerType === 'touch' && !claimed;
    if (!isLeft) press.stopPropagation();
    if (!this.selection.get('request')) this.stage.focus();
    const gesture = claimed ?? { ...(isLeft ? {} : this.band(press)), click };
    cancelAnimationFrame(this.frame);
    this.isPressed = true;
    const end = (): void => {
      this.isPressed = false;
      gesture.end?.();
    };
    followPress(press, { ...gesture, end });
  }

  /** A click where the selected shape is goes on to the next shape there. */
  private click({ clientX, clientY, shiftKey }: PointerEvent): void {
    const { selection, stage } = this;
    const shapes = stage.shapesAt(clientX, clientY);
    const [first] = shapes;
    if (first && selection.offer(first)) return;
    if (!first && selection.get('request')?.prompt) return;
    if (selection.get('request')) selection.endRequest();
    stage.focus();
    if (shiftKey) return void (first && selection.toggle(first));
    const at = selection.shapes.length === 1 ? shapes.indexOf(selection.shapes[0]!) : -1;
    const isAgain = Math.hypot(clientX - this.last.x, clientY - this.last.y) < 6;
    const next = isAgain ? shapes[(at + 1) % shapes.length] : first;
    this.last = { x: clientX, y: clientY };
    selection.select(next ? [next] : []);
  }

  private pan(press: PointerEvent): Gesture {
    let last = press;
    const move = (event: PointerEvent): void => {
      const { panning } = this.stage.scene!;
      panning?.scrollBy(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    };
    return { move };
  }

  private band(press: PointerEvent): Gesture {
    const { stage, selection } = this;
    const band = make('div', { className: 'band' });
    const boxTo = ({ clientX, clientY }: PointerEvent): DOMRect =>
      new DOMRect(press.clientX, press.clientY, clientX - press.clientX, clientY - press.clientY);
    return {
      move(event) {
        const { left, top, right, bottom } = boxTo(event);
        const desk = stage.el.getBoundingClientRect();
        band.style.cssText = `left:${left - desk.x}px;top:${top - desk.y}px;width:${right - left}px;height:${bottom - top}px`;
        if (!band.isConnected) stage.el.append(band);
        selection.hover([]);
      },
      drop(event) {
        const layers = stage.layers!;
        const names = enclosedBy(boxTo(event), layers).map((layer) => layers.nameOf(layer));
        selection.select([...(press.shiftKey ? selection.shapes : []), ...names]);
      },
      end: () => band.remove(),
    };
  }
}
