import { select } from 'd3-selection';
import type { Box } from '../../../base/geometry';
import type { Field } from '../../../models/diagram/field';
import type { Stage } from '../contract';
import { visibilityTest } from '../../../drawing/anatomy/frame';
import { FOCUSABLE } from '../fields/focusable';
import type { Layout, Placement } from './layout';

const OF_THE_DRAWING = ':is(a[*|href],[tabindex]):not(.sw-layer *)';

type Stop =
  { element: SVGElement; placement?: undefined } | { placement: Placement; element?: undefined };

/**
 * Makes Tab follow the reading order where the order of elements cannot: between boxes and shapes
 * that are controls, which lie in different places, and to fields that are not drawn yet.
 */
export class TabOrder {
  /** Tab stops before and after the drawing, which catch the focus as it comes in. */
  private readonly ends: [first: HTMLElement, last: HTMLElement];
  private active = false;
  /** Whether the focus is being handed on by this class, and not by a person. */
  private passing = false;
  /** A Tab that the browser was left to handle, since it may only move within a control. */
  private pending?: { from: Element; step: number };

  constructor(
    private readonly stage: Stage,
    private readonly layout: Layout,
    private readonly fieldAt: (element: Element) => Field | undefined,
  ) {
    const el = select(stage.el);
    this.ends = [el.insert('span', ':first-child').node()!, el.append('span').node()!];
    for (const end of this.ends) end.className = 'sw-tab-end';
    el.on('keydown.tab', (event: KeyboardEvent) => this.onKey(event))
      .on('keyup.tab pointerdown.tab', () => (this.pending = undefined), true)
      .on('focusin.tab', (event: FocusEvent) => this.onFocus(event.target as HTMLElement));
  }

  /** Takes over or hands back, as the fields need. */
  update({ hasShapeControls }: { hasShapeControls: boolean }): void {
    this.active = hasShapeControls || this.layout.culls;
    for (const end of this.ends) select(end).attr('tabindex', this.active ? 0 : null);
  }

  private onKey(event: KeyboardEvent): void {
    const { key, code, shiftKey, ctrlKey, metaKey, defaultPrevented } = event;
    // WebKitGTK gives Shift+Tab no key.
    const isTab = key === 'Tab' || code === 'Tab';
    if (!this.active || !isTab || ctrlKey || metaKey || defaultPrevented) return;
    const from = event.target as Element;
    const step = shiftKey ? -1 : 1;
    if (from.matches('[type=date],.sw-custom *')) this.pending = { from, step };
    else if (this.move(from, step)) event.preventDefault();
    else {
      // The browser goes on from this end, to whatever lies beyond the diagram.
      this.passing = true;
      this.endAhead(step).focus({ preventScroll: true });
      this.passing = false;
    }
  }

  private onFocus(target: HTMLElement): void {
    const { pending } = this;
    this.pending = undefined;
    if (this.passing) return;
    const [first, last] = this.ends;
    if (pending && !pending.from.closest('.sw-field')?.contains(target)) {
      if (!this.move(pending.from, pending.step)) this.leave(pending.step);
    } else if (target === first) this.move(undefined, 1);
    else if (target === last) this.move(undefined, -1);
  }

  private endAhead(step: number): HTMLElement {
    return this.ends[step > 0 ? 1 : 0];
  }

  /** Gives the focus to the nearest element beyond the diagram that takes it. */
  private leave(step: number): void {
    const beyond = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    const others = [...document.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (each) => this.stage.el.compareDocumentPosition(each) === beyond && each.tabIndex >= 0,
    );
    this.passing = true;
    if (step < 0) others.reverse();
    for (const each of [...others, this.endAhead(step)]) {
      each.focus();
      if (each.matches(':focus')) break;
    }
    this.passing = false;
  }

  /** Focuses the next stop that will take it, and tells whether there was one. */
  private move(from: Element | undefined, step: number): boolean {
    const stops = step > 0 ? this.stops(from) : this.stops(from).reverse();
    const at = stops.findIndex(
      ({ element, placement }) => from && (element === from || placement?.view?.el.contains(from)),
    );
    const isShown = visibilityTest(this.stage.root);
    return stops.slice(at + 1).some(({ element, placement }) => {
      if (placement) return isShown(placement.site) && this.layout.reach(placement).focus();
      element.focus();
      return element.matches(':focus');
    });
  }

  private stops(from?: Element): Stop[] {
    const { root } = this.stage;
    const fractionOf = this.layout.fractions();
    const elements = [root, ...root.querySelectorAll<SVGElement>(OF_THE_DRAWING)].filter(
      (each) =>
        each === from || (each.matches(OF_THE_DRAWING) && each.getAttribute('tabindex') !== '-1'),
    );
    const placements = this.layout.placements.filter(({ field: { attributes }, view }) => {
      if (view) return view.el.contains(from ?? null) || view.isTabStop();
      return attributes.type === 'input' && !attributes.disabled && attributes.tabindex !== -1;
    });
    const stops: Stop[] = [
      ...elements.map((element) => ({ element })),
      ...placements.map((placement) => ({ placement })),
    ];
    const boxOf = ({ element, placement }: Stop): Box => {
      if (placement && this.layout.culls) return placement.box;
      const shape = placement
        ? placement.parts[0]!
        : (element.querySelector('rect,path,circle,ellipse') ?? element);
      return fractionOf(shape.getBoundingClientRect());
    };
    return this.layout.inOrder(
      stops,
      boxOf,
      ({ element, placement }) => placement?.field ?? this.fieldAt(element!),
    );
  }
}
