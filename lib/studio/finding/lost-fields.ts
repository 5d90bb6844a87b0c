import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { nameIn, withoutKeys, type Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { button, iconButton, make } from '../ui/elements';

/** The fields whose shapes a newer export of the drawing no longer has. */
export class LostFields extends View {
  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly selection: Selection,
    private readonly session: Session,
  ) {
    super({ tagName: 'section', id: 'lost', className: 'section' });
    this.listenTo(stage, 'show', this.render);
  }

  override render(): this {
    const rows = this.lostKeys().map((key) => this.rowOf(key));
    if (rows.length > 0 && !this.el.hasChildNodes()) this.session.showPanel('layers');
    const heading = [
      make('h2', {}, 'Fields that lost their shape'),
      make('p', {}, 'Their settings are kept. Put each on a shape of this drawing.'),
    ];
    this.el.replaceChildren(...(rows.length > 0 ? [...heading, ...rows] : []));
    return this;
  }

  private lostKeys(): string[] {
    const { fields, file } = this.work.state;
    const { warnings } = this.stage;
    const missed = warnings.filter(({ code }) => code === 'shape-not-found');
    const names = new Set(missed.map(({ place }) => place.field));
    return file ? Object.keys(fields).filter((key) => names.has(nameIn(key))) : [];
  }

  private rowOf(key: string): HTMLElement {
    const { work } = this;
    const name = nameIn(key);
    const forget = (): void => work.edit({ fields: withoutKeys(work.state.fields, [key]) });
    return make(
      'div',
      { className: 'row' },
      make('strong', { className: 'grow' }, name),
      button('Put on a shape', () => this.askForShape(key)),
      iconButton('trash', `Forget ${name}`, forget),
    );
  }

  /** It goes on the shape that is selected, if that is free, or else on the next that is clicked. */
  private askForShape(key: string): void {
    const { work, stage, selection } = this;
    const take = (shape: string): void => {
      const { fields } = work.state;
      const kept = [fields[key]?.shape ?? []].flat().filter((each) => stage.shape(each));
      const shapes = kept.length > 0 ? [...kept, shape] : shape;
      work.edit({ fields: { ...fields, [key]: { ...fields[key], shape: shapes } } });
    };
    const isFree = stage.selectedElements.length === 1 && stage.selectedFields.length === 0;
    if (isFree) take(stage.layers!.nameOf(stage.selectedLayers[0]!));
    else selection.ask({ prompt: `Click the shape for “${nameIn(key)}”`, take });
  }
}
