import { select } from 'd3-selection';
import { View } from '../../base/view';
import type { Stage } from './stage';

/** An `svg` with the drawing's coordinates, which follows a zoom with no need to be drawn again. */
export class Overlay extends View<undefined, SVGSVGElement> {
  constructor(stage: Stage, className: string) {
    super({
      tagName: 'svg:svg',
      attributes: { class: `overlay ${className}`, 'aria-hidden': true },
    });
    this.listenTo(stage, 'show', () => {
      const { root, canvas } = stage.scene!.stage;
      for (const name of ['viewBox', 'preserveAspectRatio']) {
        select(this.el).attr(name, root.getAttribute(name));
      }
      canvas.append(this.el);
    });
  }

  show(elements: readonly Element[]): void {
    const all = document.createDocumentFragment();
    for (const element of elements) all.append(element);
    this.el.replaceChildren(all);
  }
}
