// The inspector's edits of the work. Each is one step to undo.

import type { Settings } from '../api';
import { freeName, wordsOf } from '../defaults/names';
import { placeUnder } from '../defaults/place';
import { Survey } from '../defaults/survey';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { nameIn, type Work, type WorkState } from '../models/work';
import type { Stage } from '../stage/stage';
import type { Ability } from './abilities';
import { starting, type Sight } from './changes';
import type { Entry } from './entries';
import { newFields } from './new-fields';
import { renamed, stillFed } from './rename';
import { rangeOf, type Trials } from './trials';

type Fields = WorkState['fields'];

const stated = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

const typeFor = (ability: Ability | undefined): Entry['type'] =>
  ability?.sort === 'control' ? (ability.start?.type ?? 'input') : 'output';

export class Editor {
  /** Whether the step that is being made comes from a box in the panel, which shows it already. */
  isTyping = false;

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly selection: Selection,
    private readonly trials: Trials,
    private readonly session: Session,
  ) {}

  get names(): string[] {
    return [...this.stage.diagram.fields.pluck('name'), ...Object.keys(this.fields).map(nameIn)];
  }

  /** Gives a way to see the shape of each of several fields. */
  sights(entries: readonly Entry[]): (entry: Entry) => Sight {
    const survey = this.survey(new Set(entries.map(({ name }) => name)));
    return ({ shapes }) => {
      const [look] = survey.looksAt(shapes.slice(0, 1));
      return look && { look, survey };
    };
  }

  /** Gives these shapes an ability, and gives the keys of the fields that were made for that. */
  create(shapes: readonly string[], ability?: Ability): string[] {
    const taken = new Set(this.names);
    const made: Fields = {};
    const places = { ...this.work.state.places };
    for (const { names, settings, place, trial } of newFields(shapes, ability, this.survey())) {
      const name = freeName(names, taken);
      if (place) {
        settings.shape = this.freeShapeName('liquid', places);
        places[settings.shape] = place;
      }
      made[`${typeFor(ability)}:${name}`] = stated(settings);
      taken.add(name);
      this.trials.suggest(name, trial);
    }
    this.work.edit({ fields: { ...this.fields, ...made }, places });
    this.selection.select(Object.values(made).map(({ shape }) => [shape!].flat()[0]!));
    return Object.keys(made);
  }

  /** Makes an output with no shape, as a step for other formulas. */
  createStep(): void {
    const key = `output:${freeName(['step'], this.names)}`;
    this.work.edit({ fields: { ...this.fields, [key]: { formula: '0' } } });
    this.selection.select([], [key]);
  }

  /** Puts a slider under the drawing, and makes an output follow it. */
  createSlider(output: Entry): void {
    const { places } = this.work.state;
    const name = freeName([`set ${output.name}`], this.names);
    const shape = this.freeShapeName('slider', places);
    const { unit, label = wordsOf(output.name) } = output.settings;
    const [min, max] = rangeOf(output.settings);
    const value = Math.round((min + max) / 2);
    const slider = stated({ shape, control: 'range', label, min, max, unit, value });
    const fields = this.merged([output], () => ({ formula: name }));
    this.trials.set([output.name], undefined);
    this.work.edit({
      fields: { ...fields, [`input:${name}`]: slider },
      places: { ...places, [shape]: placeUnder(this.stage.diagram.svg!) },
    });
  }

  change(entries: readonly Entry[], change: (entry: Entry) => Settings): void {
    this.work.edit({ fields: this.merged(entries, change) });
  }

  /** A change from a box in the panel. Those in a row from one box are undone together. */
  type(entries: readonly Entry[], change: Settings): void {
    if ('value' in change) this.reset(entries);
    const topic = `${Object.keys(change)} of ${entries.map(({ key }) => key)}`;
    this.typing(() => this.work.edit({ fields: this.merged(entries, () => change) }, topic));
  }

  /** Makes inputs outputs, or the reverse. Each keeps its name, its shape and what it tells. */
  retype(entries: readonly Entry[], ability?: Ability): void {
    const sightOf = this.sights(entries);
    const fields = this.without(entries);
    this.reset(entries);
    for (const entry of entries) {
      const { shape, label, unit, format, tooltip, link } = this.fields[entry.key] ?? {};
      const sight = sightOf(entry);
      const start = sight ? starting(ability, sight) : {};
      const kept = stated({ shape, label, unit, format, tooltip, link });
      fields[`${typeFor(ability)}:${entry.name}`] = stated({ ...start, ...kept });
    }
    this.work.edit({ fields });
  }

  /** Gives the function for each keystroke. Each starts from the work as it was before the first. */
  renaming(entry: Entry): (name: string) => void {
    const { diagram } = this.stage;
    const [before, key] = [this.work.state, entry.key];
    const field = diagram.fields.get(key);
    const isKept = field && !field.get('formula') && !this.trials.shows(field);
    const value =
      isKept && !field.isInitial() ? (field.get('entry') ?? field.get('value')) : undefined;
    const fed = this.session.get('fedNames') ?? new Set<string>();
    const columnsOf = (table: string): readonly string[] => diagram.table(table)?.columns ?? [];
    return (name) =>
      this.typing(() => {
        const old = entry.key;
        this.trials.rename(entry.name, name);
        Object.assign(entry, { name, key: `${entry.type}:${name}` });
        const after = { ...before, ...renamed(before, key, name, columnsOf) };
        this.work.edit(stillFed(after, key, name, fed), `name of ${key}`);
        const keys = this.selection.get('fields')!.map((each) => (each === old ? entry.key : each));
        this.selection.select(this.selection.shapes, keys);
        if (value === undefined) return;
        void this.stage.settled().then(() => diagram.fields.get(entry.key)?.assign(value));
      });
  }

  formulaOf({ key }: Entry): string | undefined {
    return this.fields[key]?.formula;
  }

  remove(entries: readonly Entry[]): void {
    this.reset(entries);
    this.work.edit({ fields: this.without(entries) });
  }

  private get fields(): Fields {
    return this.work.state.fields;
  }

  private freeShapeName(stem: string, places: WorkState['places']): string {
    const drawn = this.stage.scene!.drawing.shapes.all.flatMap(({ names }) => names);
    return freeName([stem], [...drawn.map(({ value }) => value), ...Object.keys(places)]);
  }

  private survey(moving?: Set<string>): Survey {
    return new Survey(this.stage.scene!, this.stage.diagram, moving);
  }

  /** The diagram keeps what was entered in Try by name, which would outrank a new starting value. */
  reset(entries: readonly Entry[]): void {
    for (const { key } of entries) {
      const field = this.stage.diagram.fields.get(key);
      if (field?.get('type') === 'input') field.assign(field.get('initial'));
    }
  }

  private merged(entries: readonly Entry[], change: (entry: Entry) => Settings): Fields {
    const fields = { ...this.fields };
    for (const entry of entries)
      fields[entry.key] = stated({ ...fields[entry.key], ...change(entry) });
    return fields;
  }

  private without(entries: readonly Entry[]): Fields {
    const keys = new Set(entries.map(({ key }) => key));
    return Object.fromEntries(Object.entries(this.fields).filter(([key]) => !keys.has(key)));
  }

  private typing(edit: () => void): void {
    this.isTyping = true;
    try {
      edit();
    } finally {
      this.isTyping = false;
    }
  }
}
