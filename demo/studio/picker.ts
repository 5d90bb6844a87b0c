import type { Diagram } from './work';

const SHAPES = 'rect,circle,ellipse,path,polygon,polyline,line,text,image,use';

/** Lets a person pick shapes by a click, Shift and a click, or a band, and outlines them. */
export class Picker {
  /** By name, which outlasts the elements when the drawing is built again. */
  private names: string[] = [];
  private hovered?: Element;
  private band?: { cancel(): void };
  private readonly sizes = new ResizeObserver(() => this.draw());

  constructor(
    private readonly diagram: Diagram,
    private readonly marks: HTMLElement,
    private readonly onPick: () => void,
  ) {
    const { el } = diagram;
    el.addEventListener('click', (event) => {
      if (event.detail === 0 || !(event.target as Element).closest('.sw-stage')) return;
      // A link in the drawing would lead away from the work.
      if ((event.target as Element).closest('a')) event.preventDefault();
      const element = this.shapeAt(event);
      const others = event.shiftKey ? this.picked.filter((each) => each !== element) : [];
      const drops = event.shiftKey && others.length < this.picked.length;
      this.pick(element && !drops ? [...others, element] : others);
    });
    el.addEventListener('pointermove', (event) => {
      this.hovered = event.buttons ? undefined : this.shapeAt(event);
      this.draw();
    });
    el.addEventListener('pointerleave', () => {
      this.hovered = undefined;
      this.draw();
    });
    for (const type of ['wheel', 'keyup', 'touchmove']) {
      el.addEventListener(type, () => requestAnimationFrame(() => this.draw()), { passive: true });
    }

    diagram.on('load', () => this.attach());
  }

  get picked(): Element[] {
    return this.names.flatMap((name) => this.diagram.shape(name) ?? []);
  }

  pick(elements: Element[]): void {
    this.names = [...new Set(elements.flatMap((element) => this.diagram.nameOf(element) ?? []))];
    this.draw();
    this.onPick();
  }

  private attach(): void {
    this.band?.cancel();
    this.sizes.disconnect();
    this.sizes.observe(this.diagram.svg!.parentElement!);
    this.hovered = undefined;
    this.band = SvgWire.dragSelect<Element>({
      svg: this.diagram.svg!,
      shapes: `:is(${SHAPES}):not(.sw-layer *)`,
      threshold: 4,
      filter: (event) => event.button === 0 && !this.diagram.el.querySelector('.sw-zoomed'),
      onSelectionEnd: ({ selectedElements, pointerEvent }) => {
        // Captions that the band takes along with their boxes are not what was meant.
        const boxes = selectedElements.filter(({ localName }) => localName !== 'text');
        const banded = (boxes.length > 0 ? boxes : selectedElements).map((each) =>
          this.whole(each),
        );
        this.pick([...(pointerEvent.shiftKey ? this.picked : []), ...banded]);
      },
    });
    this.draw();
  }

  /** The field under the pointer, or else the smallest shape there. */
  private shapeAt({ target, clientX, clientY }: MouseEvent): Element | undefined {
    const { diagram } = this;
    if ((target as Element).closest('.sw-field')) return this.whole(target as Element);
    const area = (element: Element): number => {
      const { width, height } = element.getBoundingClientRect();
      return width * height;
    };
    const under = document
      .elementsFromPoint(clientX, clientY)
      .flatMap((each) => each.closest(SHAPES) ?? []);
    const [smallest] = under
      .filter((each) => diagram.svg?.contains(each))
      .sort((a, b) => area(a) - area(b));
    return smallest && this.whole(smallest);
  }

  /** A part of a field's shape stands for that shape. */
  private whole(element: Element): Element {
    const field = this.diagram.fieldAt(element);
    return (field && this.diagram.shapesOf(field)[0]) ?? element;
  }

  private draw(): void {
    const origin = this.marks.getBoundingClientRect();
    const mark = (element: Element, className: string): HTMLElement => {
      // A draw.io cell's label is as wide as the whole drawing.
      const outline = element.querySelector('foreignObject')
        ? (element.querySelector(SHAPES) ?? element)
        : element;
      const { x, y, width, height } = outline.getBoundingClientRect();
      const box = Object.assign(document.createElement('div'), { className });
      box.style.cssText = `left:${x - origin.x}px;top:${y - origin.y}px;width:${width}px;height:${height}px`;
      return box;
    };
    const hover = this.hovered ? [mark(this.hovered, 'hover')] : [];
    this.marks.replaceChildren(...this.picked.map((element) => mark(element, 'picked')), ...hover);
  }
}
