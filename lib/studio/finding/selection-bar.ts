import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';
import { similarTo } from './similar';
import { titleOf } from './titles';

/** Ways to go from the selection to another, over the top of the desk. */
export class SelectionBar extends View {
  private readonly count = make('span', { id: 'selected', role: 'status' });
  private readonly similar = button('Select similar', () => this.selectSimilar(), {
    id: 'select-similar',
    className: 'quiet',
  });
  private readonly group = button('Select its group', () => this.selectGroups(), {
    id: 'select-group',
    className: 'quiet',
  });

  constructor(
    private readonly stage: Stage,
    private readonly selection: Selection,
  ) {
    super({ className: 'floating selection-bar' });
    this.el.append(this.count, this.similar, this.group);
    this.listenTo(selection, 'select', this.render);
    this.listenTo(stage, 'show', this.render);
    this.render();
  }

  override render(): this {
    const { selectedLayers } = this.stage;
    const { length } = selectedLayers;
    this.el.hidden = length === 0;
    this.count.textContent =
      length === 1
        ? titleOf(selectedLayers[0]!, this.stage)
        : `${length.toLocaleString('en')} shapes`;
    this.group.disabled = !selectedLayers.some(({ parent }) => parent);
    return this;
  }

  private selectSimilar(): void {
    const { layers, selectedLayers } = this.stage;
    const similar = similarTo(selectedLayers, layers!).map((layer) => layers!.nameOf(layer));
    this.selection.select([...this.selection.shapes, ...similar]);
  }

  private selectGroups(): void {
    const { layers, selectedLayers } = this.stage;
    this.selection.select(selectedLayers.map((layer) => layers!.nameOf(layer.parent ?? layer)));
  }
}
