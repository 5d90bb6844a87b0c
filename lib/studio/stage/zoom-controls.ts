import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import { iconButton, make } from '../ui/elements';
import { ZOOM_STEP } from './shortcuts';
import type { Stage } from './stage';

/** The buttons that zoom, and the scale beside the drawing's own size. */
export class ZoomControls extends View {
  private readonly scale = make('span', { id: 'zoom-scale' });
  private readonly sizes = new ResizeObserver(() => this.render());

  constructor(
    private readonly stage: Stage,
    selection: Selection,
  ) {
    super({ className: 'floating zoom', attributes: { role: 'group', 'aria-label': 'Zoom' } });
    const { diagram } = stage;
    const closeUp = iconButton('target', 'Zoom to the selection', () => stage.zoomToSelection(), {
      id: 'zoom-selection',
    });
    this.el.append(
      iconButton('minus', 'Zoom out', () => diagram.zoomBy(1 / ZOOM_STEP), {
        id: 'zoom-out',
        keys: '−',
      }),
      this.scale,
      iconButton('plus', 'Zoom in', () => diagram.zoomBy(ZOOM_STEP), { id: 'zoom-in', keys: '+' }),
      iconButton('fit', 'Show it all', () => diagram.fit(), { id: 'zoom-fit', keys: '0' }),
      closeUp,
    );
    closeUp.disabled = true;
    this.listenTo(selection, 'select', () => (closeUp.disabled = selection.shapes.length === 0));
    this.listenTo(stage, 'show', () => {
      this.sizes.disconnect();
      this.sizes.observe(stage.scene!.stage.canvas);
    });
  }

  override render(): this {
    const { stage } = this;
    const shown = stage.toScreen(stage.page).width;
    const own = stage.scene?.stage.size?.[0] ?? shown;
    this.scale.textContent = `${Math.round((shown / own) * 100) || 100}%`;
    return this;
  }
}
