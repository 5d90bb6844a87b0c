import { View } from '../../base/view';
import type { Place } from '../api';
import type { Selection } from '../models/selection';
import type { Tool } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';
import { withoutPlaces } from './edits';
import type { Placing } from './placing';

const MEASURES = { x: 'X', y: 'Y', width: 'Width', height: 'Height' } as const;
type Measure = keyof typeof MEASURES;

/** The text, the position and the size of the place that is selected. */
export class PlacePanel extends View {
  private readonly heading = make('h2');
  private readonly note = make('p', { className: 'note' });
  private readonly text = make('textarea', { id: 'place-text', className: 'input', rows: 1 });
  private readonly color = make('input', { id: 'place-color', type: 'color', className: 'input' });
  private readonly measures = new Map<Measure, HTMLInputElement>();
  private readonly writing: HTMLElement[];

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    selection: Selection,
    private readonly placing: Placing,
  ) {
    super({ tagName: 'section', id: 'place', className: 'section' });
    const { text, color } = this;
    text.oninput = () => this.change({ text: text.value });
    color.oninput = () => this.change({ color: color.value });
    this.writing = [
      make('label', { className: 'field place-text' }, 'Text', text),
      make('label', { className: 'field' }, 'Colour', color),
    ];
    const measures = (Object.keys(MEASURES) as Measure[]).map((key) => this.measureBox(key));
    const remove = (): void => {
      work.edit(withoutPlaces(work.state, placing.selected));
      stage.focus();
    };
    this.el.append(
      this.heading,
      this.note,
      make('div', { className: 'place-form' }, ...this.writing, ...measures),
      button('Delete', remove, { id: 'place-delete', className: 'danger', icon: 'trash' }),
    );
    this.listenTo(selection, 'select', this.render);
    this.listenTo(stage, 'show', this.render);
    this.listenTo(placing, 'placed', this.focusFirst);
    this.render();
  }

  override render(): this {
    const { el, stage, placing } = this;
    const [name, another] = placing.selected;
    const place = name && !another ? this.work.state.places[name] : undefined;
    const [field] = place ? stage.selectedFields : [];
    const isBare = place?.text === undefined && !place?.legend;
    el.hidden = !place;
    el.classList.toggle('is-alone', Boolean(place) && !field && !isBare);
    if (!place) return this;
    const kind = place.legend ? 'Legend' : 'Caption';
    this.heading.textContent = field || isBare ? 'Place' : kind;
    this.note.hidden = !place.legend || Boolean(stage.el.querySelector('.sw-legend'));
    this.note.textContent =
      'It shows once a table, or a field that has a legend, colours some shapes.';
    for (const box of this.writing) box.hidden = Boolean(place.legend);
    fill(this.text, place.text ?? field?.get('label') ?? field?.get('name') ?? '');
    fill(this.color, place.color ?? '#1f2937');
    for (const [key, input] of this.measures) fill(input, String(place[key]));
    return this;
  }

  private measureBox(key: Measure): HTMLElement {
    const input = make('input', {
      id: `place-${key}`,
      type: 'number',
      step: 'any',
      className: 'input',
    });
    input.oninput = () => {
      const length = input.valueAsNumber;
      const isFit = key === 'x' || key === 'y' ? Number.isFinite(length) : length > 0;
      if (isFit) this.change({ [key]: length });
    };
    input.onblur = () => this.render();
    this.measures.set(key, input);
    return make('label', { className: 'field' }, MEASURES[key], input);
  }

  private change(change: Partial<Place>): void {
    const { places } = this.work.state;
    const name = this.placing.selected[0]!;
    const topic = `${Object.keys(change).join()} of ${name}`;
    this.work.edit({ places: { ...places, [name]: { ...places[name]!, ...change } } }, topic);
  }

  /** What is typed next is the caption's text, or the field's name. */
  private focusFirst(tool: Tool): void {
    const name = document.querySelector<HTMLInputElement>('#setting-name');
    const box = tool === 'caption' ? this.text : name;
    if (tool === 'legend') return;
    box?.focus();
    box?.select();
  }
}

/** Leaves alone the box that is being typed in. */
function fill(box: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  if (box !== document.activeElement) box.value = value;
}
