// The panel in which a designer says what the selected shapes do.
//
// It is drawn from the diagram, so it waits while that is being built. After a change from one of
// its own boxes it keeps them as they are, and only its messages and lists catch up.

import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { make } from '../ui/elements';
import { Catalogue, type Ability } from './abilities';
import { chooser } from './chooser';
import { Editor } from './editor';
import { entriesOf, type Entry } from './entries';
import { FieldCard } from './field-card';
import { fieldList, guide } from './overview';
import { Trials } from './trials';

export class Inspector extends View {
  private readonly catalogue = new Catalogue();
  private readonly trials: Trials;
  private readonly editor: Editor;

  private readonly chosen = make('div', { id: 'selection' });
  private readonly fields = make('div');
  private cards: FieldCard[] = [];
  private undoings: (() => void)[] = [];
  private isStale = true;
  /** What is to be done once the panel shows a field that was just made. */
  private next?: { key: string; ability?: Ability };

  constructor(
    private readonly work: Work,
    private readonly selection: Selection,
    session: Session,
    private readonly stage: Stage,
  ) {
    super({ className: 'inspector' });
    this.trials = new Trials(stage, session, this.catalogue);
    this.editor = new Editor(work, stage, selection, this.trials, session);
    this.el.append(this.chosen, this.fields);
    const outdate = (): unknown => (this.isStale ||= !this.editor.isTyping);
    this.listenTo(work, 'step', outdate);
    this.listenTo(selection, 'select', () => outdate() && this.render());
    this.listenTo(stage, 'show', () => void stage.settled().then(() => this.render()));
    this.listenTo(stage, 'warning', () => this.refreshCards([]));
    this.listenTo(selection, 'change:request', () => this.refreshCards([]));
  }

  override render(): this {
    const { stage, work, selection, editor } = this;
    if (!stage.scene || stage.el.hasAttribute('aria-busy')) return this;
    const entries = entriesOf(stage, work.state);
    this.fields.replaceChildren(fieldList(entries, selection, editor));
    if (this.isStale) this.drawSelection(entries);
    else this.refreshCards(entries);
    this.isStale = false;
    return this;
  }

  override remove(): this {
    for (const undo of this.undoings.splice(0)) undo();
    return super.remove();
  }

  private refreshCards(entries: readonly Entry[]): void {
    const byKey = new Map(entries.map((entry) => [entry.key, entry]));
    for (const card of this.cards) card.refresh(byKey);
  }

  private drawSelection(all: readonly Entry[]): void {
    const { selection, stage, chosen } = this;
    const hadFocus = this.el.contains(document.activeElement) ? document.activeElement!.id : '';
    const isUnfolded = Boolean(chosen.querySelector('.more[open]'));
    for (const undo of this.undoings.splice(0)) undo();

    const shapes = new Set(
      stage.selectedElements.flatMap((each) => stage.diagram.nameOf(each) ?? []),
    );
    const keys = selection.get('fields')!;
    const entries = all.filter(
      (entry) => keys.includes(entry.key) || entry.shapes.some((name) => shapes.has(name)),
    );
    const used = new Set(entries.flatMap((entry) => entry.shapes));
    const free = [...shapes].filter((name) => !used.has(name));

    const groups = groupsOf(entries, shapes.size);
    this.cards = groups.map((group, index) => {
      const onRemove = (undo: () => void): void => void this.undoings.push(undo);
      const suffix = index > 0 ? `-${index + 1}` : '';
      const card = { suffix, entries: group, editor: this.editor, stage, selection, onRemove };
      return new FieldCard(card, this.catalogue, this.trials, isUnfolded);
    });
    const offers = free.length > 0 ? this.offers(free) : this.moreOffers([...shapes]);
    const parts = [...this.cards.map(({ el }) => el), ...(shapes.size > 0 ? [offers] : [])];
    chosen.replaceChildren(...(parts.length > 0 ? parts : [guide()]));
    if (hadFocus) document.getElementById(hadFocus)?.focus();
    this.leadOn(groups);
  }

  private offers(shapes: string[]): HTMLElement {
    const which = this.cards.length > 0 ? 'the other' : 'this';
    const several = this.cards.length > 0 ? `the other ${shapes.length}` : `these ${shapes.length}`;
    const title = shapes.length > 1 ? `Make ${several} shapes` : `Make ${which} shape`;
    const offers = chooser(this.catalogue, (ability) => this.create(shapes, ability));
    return make('section', { className: 'section' }, make('h2', {}, title), ...offers);
  }

  /** A shape can have several fields, as a tank has a level and a temperature. */
  private moreOffers(shapes: string[]): HTMLElement {
    const offers = chooser(this.catalogue, (ability) => this.create(shapes, ability));
    const summary = make('summary', { id: 'add-field' }, 'Add another value to the shape');
    return make(
      'div',
      { className: 'section' },
      make('details', {}, summary, make('div', { className: 'stack' }, ...offers)),
    );
  }

  /** Makes a shape an input or an output, as the first two offers do. */
  make(type: Entry['type'], shape: string): void {
    this.create([shape], type === 'input' ? this.catalogue.control('number') : undefined);
  }

  private create(shapes: string[], ability?: Ability): void {
    const [key] = this.editor.create(shapes, ability);
    this.next = key ? { key, ability } : undefined;
  }

  /** Goes to what a new field needs first: its track, its formula or its name. */
  private leadOn(groups: Entry[][]): void {
    const { key, ability } = this.next ?? {};
    this.next = undefined;
    const card =
      this.cards[groups.findIndex((group) => group.some((entry) => entry.key === key))]?.el;
    const boxOf = (setting: string): HTMLElement | null | undefined =>
      card?.querySelector(`[id^="setting-${setting}"]`);
    const isLoneChoice =
      ability?.sort === 'control' &&
      ability.like === 'choice' &&
      Boolean(card?.querySelector('.note.bad:not(:empty)'));
    const picker = boxOf(isLoneChoice ? 'shape' : 'track');
    const first = ability?.sort === 'note' ? ability.name : 'formula';
    const box = picker ?? boxOf(first) ?? boxOf('name') ?? boxOf('control');
    box?.focus();
    picker?.click();
    if (box instanceof HTMLInputElement) box.select();
  }
}

/** Each field of one shape has a card. Those of several shapes share one for each type. */
function groupsOf(entries: readonly Entry[], shapeCount: number): Entry[][] {
  if (shapeCount <= 1) return entries.map((entry) => [entry]);
  const groups = ['input', 'output'].map((type) => entries.filter((entry) => entry.type === type));
  return groups.filter(({ length }) => length > 0);
}
