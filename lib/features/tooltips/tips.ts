// Decides whose tooltip is shown: that of the shape which was last pointed at, tapped or focused.
// Escape puts it away until the pointer or the focus comes to another.

import { select } from 'd3-selection';
import type { Box, Point } from '../../base/geometry';
import { anatomyOf, elementsOf } from '../../drawing/anatomy/anatomy';
import { Edits } from '../../drawing/anatomy/edits';
import { measuredParts } from '../../drawing/anatomy/frame';
import type { Shape } from '../../drawing/names/shapes';
import { listen, pointOf, slipOf } from '../../gestures/presses';
import type { Field } from '../../models/diagram/field';
import type { DiagramView, Scene } from '../../views/diagram/feature';
import { outlineShapes } from '../../views/outlines';
import { Bubble } from './bubble';
import type { Wording } from './wording';

/** A field, on one of its shapes. */
interface Subject {
  field: Field;
  shape: Shape;
}

interface Shown extends Subject {
  by: 'hover' | 'tap' | 'focus';
  /** Where the pointer is, or else what has the focus. */
  at: Point | Element;
}

/** The room that a mouse's arrow or a finger takes around its point, in pixels. */
const POINTER = 16;

export class Tips {
  private readonly subjects = new Map<Element, Subject>();
  private readonly bubble: Bubble;
  /** What is changed in the drawing while a tooltip is shown. */
  private readonly edits = new Edits();
  private readonly life = new window.AbortController();
  private shown?: Shown;
  private dismissed?: Shape;
  private down?: PointerEvent;
  /** Whether the latest tap brought up a tooltip. It then follows no link. */
  private isTapTaken = false;

  constructor(
    private readonly scene: Scene,
    private readonly diagram: DiagramView,
    private readonly wording: Wording,
  ) {
    const { el } = scene.stage;
    this.bubble = new Bubble(scene.host, scene.newId('tooltip'));
    const options = { capture: true, signal: this.life.signal };
    listen(el, options, {
      pointermove: this.onMove,
      pointerout: this.onOut,
      pointerup: this.onUp,
      click: this.onClick,
      focusin: this.onFocus,
      focusout: () => this.shown?.by === 'focus' && this.show(undefined),
    });
    listen(el, { ...options, passive: true }, { wheel: this.onShift });
    listen(document, options, { pointerdown: this.onDown, keydown: this.onKey });
    listen(window, options, { scroll: this.onShift, resize: this.onShift });
  }

  add(field: Field, shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      for (const element of elementsOf(shape)) {
        this.subjects.set(element, { field, shape });
        element.setAttribute('data-sw-noted', '');
      }
    }
  }

  /** Writes the tooltip anew, with the values as they are now. */
  refresh(): void {
    const { shown } = this;
    const text = shown?.field.attributes.tooltip && this.wording.tooltip(shown.field);
    if (text) this.bubble.show(text, boxAround(shown));
    else this.bubble.hide();
  }

  remove(): void {
    this.show(undefined);
    this.bubble.remove();
    this.life.abort();
  }

  private show(next: Shown | undefined): void {
    if (next?.shape !== this.dismissed) this.dismissed = undefined;
    const before = this.shown;
    this.shown = this.dismissed ? undefined : next;
    if (this.shown?.shape !== before?.shape || this.shown?.by !== before?.by) this.mark();
    this.refresh();
  }

  /** Outlines the shape, and ties the tooltip to what has the focus. */
  private mark(): void {
    const { shown, edits } = this;
    const { stage } = this.scene;
    edits.undo();
    const isOutlined = shown?.field.attributes.table && shown.by !== 'focus';
    outlineShapes(stage, 'sw-outline-pointed', isOutlined ? [anatomyOf(shown.shape, stage)] : []);
    if (!shown) return;
    if (shown.at instanceof Element) {
      const others = shown.at.getAttribute('aria-describedby') ?? '';
      edits.attribute(shown.at, 'aria-describedby')(`${others} ${this.bubble.id}`.trim());
      return;
    }
    // The browser would show the drawing's own title on top of ours.
    const { element } = shown.shape;
    const title = select(element).select<Element>(':scope > title').remove().node();
    if (title) edits.onUndo(() => element.prepend(title));
  }

  private subjectOf(element: Element): Subject | undefined {
    const field = element.closest('.sw-field') && this.diagram.fieldAt(element);
    const shape = field && this.scene.plans.get(field)?.shapes[0];
    if (shape)
      return field.attributes.tooltip ? { field, shape } : this.subjects.get(shape.element);
    let around: Element | null = element;
    while (around && !this.subjects.has(around)) around = around.parentElement;
    return around ? this.subjects.get(around) : undefined;
  }

  /** A label or a piece of furniture may lie over the shape that is meant. */
  private subjectAt({ target, clientX, clientY }: MouseEvent): Subject | undefined {
    const own = this.subjectOf(target as Element);
    if (own) return own;
    const page = this.scene.stage.el.getRootNode() as Document;
    const stack = page.elementsFromPoint?.(clientX, clientY) ?? [];
    return stack.map((each) => this.subjectOf(each)).find(Boolean);
  }

  private readonly onMove = (event: PointerEvent): void => {
    if (event.pointerType === 'touch') return;
    const subject = this.subjectAt(event);
    if (subject) this.show({ ...subject, by: 'hover', at: pointOf(event) });
    else if (this.shown?.by !== 'focus') this.show(undefined);
  };

  private readonly onOut = ({ pointerType, relatedTarget }: PointerEvent): void => {
    const hasLeft = !this.scene.stage.el.contains(relatedTarget as Node | null);
    if (hasLeft && pointerType !== 'touch' && this.shown?.by !== 'focus') this.show(undefined);
  };

  private readonly onDown = (event: PointerEvent): void => {
    this.down = event;
    this.isTapTaken = false;
    const isOutside = !event.composedPath().includes(this.scene.stage.el);
    if (isOutside) this.show(undefined);
  };

  private readonly onUp = (event: PointerEvent): void => {
    const { down, shown } = this;
    if (event.pointerType !== 'touch' || !down) return;
    const slip = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    const subject = slip <= slipOf(down) ? this.subjectAt(event) : undefined;
    this.isTapTaken = Boolean(subject) && (subject?.shape !== shown?.shape || shown?.by !== 'tap');
    this.dismissed = undefined;
    this.show(
      subject && this.isTapTaken ? { ...subject, by: 'tap', at: pointOf(event) } : undefined,
    );
  };

  private readonly onClick = (event: MouseEvent): void => {
    const isOnLink = (event.target as Element).closest('.sw-link');
    if (this.isTapTaken && isOnLink) event.preventDefault();
    this.isTapTaken = false;
  };

  private readonly onFocus = ({ target }: FocusEvent): void => {
    const at = target as Element;
    // A click or a tap gives the focus too, and has its own way with tooltips.
    if (this.down && !at.matches(':is(:focus-visible)')) return;
    const subject = this.subjectOf(at.matches('.sw-link') ? at.firstElementChild! : at);
    this.show(subject && { ...subject, by: 'focus', at });
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    const { shown } = this;
    this.down = undefined;
    if (event.key !== 'Escape' || !shown) return;
    // A dialog around the diagram stays open.
    event.preventDefault();
    this.dismissed = shown.shape;
    this.show(shown);
  };

  /** The drawing has moved in the window. */
  private readonly onShift = (): void => {
    if (this.shown?.by === 'focus') this.refresh();
    else this.show(undefined);
  };
}

function boxAround({ at, shape }: Shown): Box {
  if (!(at instanceof Element))
    return { x: at.x, y: at.y - POINTER / 2, width: 0, height: POINTER * 2 };
  const element = at.closest('.sw-field') ? at : (measuredParts(shape)[0] ?? at);
  return element.getBoundingClientRect();
}
