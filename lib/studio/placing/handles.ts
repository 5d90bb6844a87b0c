import { View } from '../../base/view';
import type { Stage } from '../stage/stage';
import { make } from '../ui/elements';
import type { Box, Guides } from './boxes';

const GRIPS = ['n', 'e', 's', 'w', 'nw', 'ne', 'se', 'sw'];

/** The frames of places that are selected or being dragged, their grips, and the guides. */
export class Handles extends View {
  private shown: Parameters<Handles['show']> = [[]];
  private readonly moves = new MutationObserver(() => this.render());
  private readonly sizes = new ResizeObserver(() => this.render());

  constructor(private readonly stage: Stage) {
    super({ className: 'handles' });
    this.listenTo(stage, 'show', () => {
      const { canvas } = stage.scene!.stage;
      this.moves.disconnect();
      this.sizes.disconnect();
      this.moves.observe(canvas, { attributeFilter: ['style'] });
      this.sizes.observe(canvas);
    });
  }

  show(boxes: readonly Box[], guides: Guides = {}): void {
    this.shown = [boxes, guides];
    this.render();
  }

  override render(): this {
    const [boxes, { x, y } = {}] = this.shown;
    if (boxes.length === 0 && !this.el.hasChildNodes()) return this;
    // During a zoom they are scaled along with the drawing.
    if (this.stage.scene?.stage.canvas.style.transform) return this;
    const origin = this.el.getBoundingClientRect();
    const over = (box: Box, className: string): HTMLElement => {
      const { left, top, width, height } = this.stage.toScreen(box);
      const element = make('div', { className });
      element.style.cssText = `left:${left - origin.x}px;top:${top - origin.y}px;width:${width}px;height:${height}px`;
      return element;
    };
    const frames = boxes.map((box) => over(box, 'place-frame'));
    if (frames.length === 1) {
      frames[0]!.append(...GRIPS.map((grip) => make('div', { 'data-grip': grip })));
    }
    const point = { x: x ?? 0, y: y ?? 0, width: 0, height: 0 };
    if (x !== undefined) frames.push(over(point, 'guide upright'));
    if (y !== undefined) frames.push(over(point, 'guide level'));
    this.el.replaceChildren(...frames);
    return this;
  }
}
