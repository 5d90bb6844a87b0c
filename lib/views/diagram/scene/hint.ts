import { select } from 'd3-selection';
import { clamp } from '../../../base/geometry';
import type { Field } from '../../../models/diagram/field';

const GAP = 4;

/**
 * The bubble that explains an invalid value. It is about the field that a person is at, or else the
 * last one that went wrong. It lies outside the SVG, where no engine misplaces or scales it.
 */
export class Hint {
  private field?: Field;

  constructor(
    private readonly parent: HTMLElement,
    private readonly elementOf: (field: Field) => Element | undefined,
  ) {}

  /** Turns to this field if it has a problem to explain. */
  consider(field?: Field): void {
    if (field?.attributes.type === 'input' && field.shownProblem()) this.field = field;
    if (field === this.field) this.draw();
  }

  draw(): void {
    const { field, parent } = this;
    if (!field) return;
    const problem = field.collection ? field.shownProblem() : undefined;
    const box = problem ? this.elementOf(field)?.getBoundingClientRect() : undefined;
    const bubble = select(parent)
      .selectAll<HTMLElement, string>(':scope > .sw-hint')
      .data(box?.width ? [problem] : [])
      .join('div')
      .attr('class', 'sw-hint')
      .attr('role', 'alert')
      .node();
    if (!problem) this.field = undefined;
    if (!bubble || !box) return;
    if (bubble.textContent !== problem) bubble.textContent = problem!;

    const frame = parent.getBoundingClientRect();
    const scale = frame.width / parent.offsetWidth;
    const below = (box.bottom - frame.top) / scale + GAP;
    const above = (box.top - frame.top) / scale - GAP - bubble.offsetHeight;
    const fits = below + bubble.offsetHeight <= parent.offsetHeight || above < 0;
    const left = clamp((box.left - frame.left) / scale, 0, parent.offsetWidth - bubble.offsetWidth);
    bubble.style.transform = `translate(${left}px, ${fits ? below : above}px)`;
  }
}
