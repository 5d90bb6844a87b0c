import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import type { Stage } from './stage';

/** Lies over the drawing in Design, and takes the pointer from its controls. */
export class Glass extends View {
  constructor(stage: Stage, selection: Selection) {
    super({ className: 'glass' });
    this.listenTo(stage, 'show', () => stage.scene?.stage.canvas.append(this.el));
    this.el.addEventListener('pointerdown', (event) => event.stopPropagation());
    this.el.addEventListener('mousedown', (event) => {
      if (selection.get('request')) event.preventDefault();
    });
    this.el.addEventListener('click', (event) => {
      event.stopPropagation();
      const shape = stage.shapeAt(event.clientX, event.clientY);
      if (shape && selection.offer(shape)) return;
      if (shape && event.shiftKey) selection.toggle(shape);
      else selection.select(shape ? [shape] : []);
    });
  }
}
