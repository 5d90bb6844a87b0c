import { View } from '../../base/view';
import type { Stage } from './stage';

/** The sheet under the drawing, which shows where its edges are. */
export class Paper extends View {
  private readonly sizes = new ResizeObserver(() => this.render());

  constructor(private readonly stage: Stage) {
    super({ className: 'paper' });
    this.listenTo(stage, 'show', this.lay);
  }

  private lay(): void {
    const { canvas, root } = this.stage.scene!.stage;
    // The drawing's own background would fill the whole desk.
    const { background } = this.stage;
    this.el.style.backgroundImage = `linear-gradient(${background}, ${background})`;
    root.style.setProperty('background', 'none', 'important');
    canvas.prepend(this.el);
    this.sizes.disconnect();
    this.sizes.observe(canvas);
    this.render();
  }

  override render(): this {
    const { stage } = this;
    const canvas = stage.scene!.stage.canvas.getBoundingClientRect();
    const { x, y, width, height } = stage.toScreen(stage.page);
    this.el.style.left = `${x - canvas.x}px`;
    this.el.style.top = `${y - canvas.y}px`;
    this.el.style.width = `${width}px`;
    this.el.style.height = `${height}px`;
    return this;
  }
}
