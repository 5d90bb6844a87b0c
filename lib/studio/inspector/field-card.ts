// The settings of one field, or of several of one type that are edited together.

import { button, iconButton, make } from '../ui/elements';
import { listOf, type Ability, type Catalogue, type Control, type Setting } from './abilities';
import { gaining, hasAbility, losing } from './changes';
import type { Entry } from './entries';
import { kindList, nameBox, typeSwitch } from './identity';
import { formula } from './rows/formula';
import { list, rowOf, type Card } from './rows/row';
import { rowFor } from './rows/rows';
import { trialRow } from './trial-row';
import { takenBy, type Trials } from './trials';

const FORMULA = { name: 'formula', label: 'Formula' };
const OF_OUTPUTS = ['format', 'unit'];

export class FieldCard {
  readonly el = make('section', { className: 'section card' });
  private readonly fault: HTMLElement;
  private readonly control?: Control;
  /** A setting that several abilities read is shown with the first. */
  private readonly shown = new Set<string>();
  private complaint = '';
  private trial?: ReturnType<typeof trialRow>;

  constructor(
    private readonly card: Card,
    private readonly catalogue: Catalogue,
    private readonly trials: Trials,
    isUnfolded: boolean,
  ) {
    const { entries, suffix } = card;
    const [first] = entries;
    const isInput = first!.type === 'input';
    const isAlike = entries.every(({ settings }) => settings.control === first!.settings.control);
    this.control = isInput && isAlike ? catalogue.control(first!.settings.control) : undefined;
    this.fault = make('p', { id: `fault${suffix}`, className: 'note bad', role: 'status' });
    const own = isInput ? this.inputRows() : this.outputRows();
    const abilities = this.abilities();
    const blocks = abilities.map((ability) => this.block(ability));
    this.el.setAttribute(
      'aria-label',
      entries.length > 1 ? `${entries.length} ${first!.type}s` : first!.name,
    );
    this.el.append(
      nameBox(card, (text) => {
        this.complaint = text;
        this.refresh();
      }),
      typeSwitch(card, catalogue),
      make('div', { className: 'form' }, ...own),
      this.fault,
      ...blocks,
      this.adder(abilities),
      this.more(isUnfolded),
    );
    this.refresh();
  }

  /** Catches up with the diagram, and leaves the boxes as they are. */
  refresh(latest?: ReadonlyMap<string, Entry>): void {
    const { entries, stage, selection } = this.card;
    for (const entry of entries) Object.assign(entry, latest?.get(entry.key));
    const faults = entries.map(({ key, name }) => {
      const warning = stage.warnings.find(({ place }) => place.field === name);
      return stage.diagram.fields.get(key)?.get('error') ?? warning?.message;
    });
    // A shape that is being asked for is not missing yet.
    const isAsking = Boolean(selection.get('request')?.prompt);
    const fault = this.complaint || (isAsking ? '' : (faults.find(Boolean) ?? ''));
    if (fault !== this.fault.textContent) this.fault.textContent = fault;
    this.trial?.refresh();
  }

  private rows(names: readonly string[]): HTMLElement[] {
    const { type } = this.card.entries[0]!;
    return this.catalogue.settings(names).flatMap((setting) => {
      if (this.shown.has(setting.name) || (setting.only ?? type) !== type) return [];
      this.shown.add(setting.name);
      if (setting.name === 'scale') this.shown.add('colors');
      return rowFor(this.card, setting, this.control);
    });
  }

  private inputRows(): HTMLElement[] {
    return [
      kindList(this.card, this.catalogue, this.control),
      ...this.rows([
        ...(this.control?.like === 'choice' ? ['shape'] : []),
        ...(this.control?.settings ?? []),
      ]),
    ];
  }

  private outputRows(): HTMLElement[] {
    const { card, catalogue, trials } = this;
    const { entries, editor, suffix } = card;
    const row = rowOf(card, FORMULA);
    const [first] = entries;
    const isFree =
      entries.length === 1 && !row.value && takenBy(first!.settings, catalogue) === 'number';
    const addSlider = (): void => editor.createSlider(first!);
    const slider = button('Set it with a slider', addSlider, {
      id: `add-slider${suffix}`,
      icon: 'slider',
    });
    const type = (text: unknown): void => {
      trials.set(
        entries.map(({ name }) => name),
        undefined,
      );
      slider.hidden = true;
      row.type(text);
    };
    slider.hidden = !isFree;
    this.trial = trialRow(card, trials, catalogue);
    const isWritten = listOf(first!.settings.bind).every(
      (name) => name === 'text' || name === 'none',
    );
    return [
      formula({ ...row, type }),
      slider,
      this.trial.el,
      ...this.rows(isWritten ? OF_OUTPUTS : []),
    ];
  }

  /** The bindings and notes that all the fields have. */
  private abilities(): Ability[] {
    const { catalogue, control, card } = this;
    const has = (ability: Ability): boolean =>
      card.entries.every(({ settings }) => hasAbility(settings, ability, control));
    return [...catalogue.bindings, ...catalogue.notes].filter(has);
  }

  private block(ability: Ability): HTMLElement {
    const { sort, name, label, help } = ability;
    const id = `remove-${sort}-${name}${this.card.suffix}`;
    const { editor, entries } = this.card;
    const lose = (): void =>
      editor.change(entries, (entry) => losing(ability, entry, this.catalogue));
    const remove = iconButton('close', `Remove “${label}”`, lose, { id });
    const rows = this.rows(ability.sort === 'note' ? [name] : ability.settings);
    return make(
      'div',
      { className: 'ability', role: 'group', 'aria-label': label },
      make(
        'div',
        { className: 'row' },
        make('strong', { className: 'grow', title: help }, label),
        remove,
      ),
      rows.length > 0
        ? make('div', { className: 'form' }, ...rows)
        : make('p', { className: 'hint' }, help),
    );
  }

  private adder(present: readonly Ability[]): HTMLElement {
    const { editor, entries, suffix } = this.card;
    const { bindings, notes } = this.catalogue;
    const offers = [...bindings, ...notes].filter((each) => !present.includes(each));
    const labels = offers.map(({ sort, name, label }) => [`${sort}-${name}`, label] as const);
    const adder = list(
      `add-ability${suffix}`,
      [['', 'Also show it by…'], ...labels],
      '',
      (value) => {
        const ability = offers[labels.findIndex(([each]) => each === value)]!;
        const sightOf = editor.sights(entries);
        editor.change(entries, (entry) => gaining(ability, entry.settings, sightOf(entry)));
      },
    );
    adder.setAttribute('aria-label', 'Also show it by');
    return adder;
  }

  private more(open: boolean): HTMLElement {
    const { entries, suffix } = this.card;
    const { type, settings, shapes } = entries[0]!;
    const isBoxed = this.control ? !this.control.isOnShapes : listOf(settings.bind).length === 0;
    const applies = ({ name }: Setting): boolean => {
      if (name === 'inset') return isBoxed && shapes.length > 0;
      return name !== 'shape' || (entries.length === 1 && !entries[0]!.isDrawn);
    };
    const general = this.catalogue.general.filter(applies).map(({ name }) => name);
    const rows = this.rows(
      type === 'output' ? [...OF_OUTPUTS, 'placeholder', ...general] : general,
    );
    const summary = make('summary', { id: `more${suffix}` }, 'More settings');
    return make(
      'details',
      { className: 'more', open },
      summary,
      make('div', { className: 'form' }, ...rows),
    );
  }
}
