// In Design an output shows a trial value: the one that a person slides, or else one that keeps its
// shape in sight. Trials are put on the diagram's fields and never in its options, so nothing that
// is saved can hold one.

import type { Field, Settings } from '../api';
import type { Session } from '../models/session';
import type { Stage } from '../stage/stage';
import { listOf, type Catalogue } from './abilities';

/** The sort of value that a field's bindings show. */
export function takenBy(
  { bind, colors }: Settings,
  catalogue: Catalogue,
): 'number' | 'flag' | 'text' {
  const sorts = listOf(bind).map((name) => catalogue.binding(name)?.takes ?? 'number');
  const isWord = ({ value }: { value: unknown }): boolean => Number.isNaN(Number(value));
  if (Array.isArray(colors) && colors.some(isWord)) return 'text';
  if (sorts.includes('number') || sorts.length === 0 || String(bind) === 'text') return 'number';
  return sorts.includes('flag') ? 'flag' : 'text';
}

export const rangeOf = ({ min = 0, max = 100 }: Settings): [number, number] => [
  Number(min) || 0,
  Number.isNaN(Number(max)) ? 100 : Number(max),
];

export class Trials {
  /** What each field shows in place of its own value. */
  private readonly shown = new Map<Field, { trial: unknown; own: unknown }>();
  private readonly suggested = new Map<string, unknown>();

  constructor(
    private readonly stage: Stage,
    private readonly session: Session,
    private readonly catalogue: Catalogue,
  ) {
    stage.on('show', () => this.show());
    session.on('change:trials change:mode', () => this.show());
    // The diagram would carry them over to the next fields as real values.
    stage.amend((options) => {
      this.withdraw();
      return options;
    });
  }

  shows(field: Field): boolean {
    return this.shown.has(field);
  }

  get(name: string): unknown {
    return new Map(Object.entries(this.session.get('trials')!)).get(name);
  }

  /** With no value, the outputs go back to their own. */
  set(names: readonly string[], value: unknown): void {
    const others = Object.entries(this.session.get('trials')!).filter(
      ([name]) => !names.includes(name),
    );
    const given = value === undefined ? [] : names.map((name) => [name, value]);
    this.session.set({ trials: Object.fromEntries([...others, ...given]) });
  }

  /** What an output is to show while it has no other value. */
  suggest(name: string, value: unknown): void {
    this.suggested.set(name, value);
  }

  rename(old: string, name: string): void {
    const trial = this.get(old);
    this.suggest(name, this.suggested.get(old));
    this.set([old], undefined);
    this.set([name], trial);
  }

  private show(): void {
    this.withdraw();
    if (this.session.get('mode') !== 'design') return;

    const outputs = this.stage.diagram.fields.where({ type: 'output' });
    const own = outputs.filter((field) => !field.get('table'));
    // What is computed from a trial needs none of its own, so those with no formula come first.
    for (const field of own) this.put(field, this.get(field.attributes.name!));
    for (const hasFormula of [false, true]) {
      for (const field of own) {
        const { value, error, formula } = field.attributes;
        const isBlank = (value ?? '') === '' && !error && !this.shown.has(field);
        if (isBlank && Boolean(formula) === hasFormula) this.put(field, this.standInFor(field));
      }
    }
  }

  private put(field: Field, trial: unknown): void {
    if (trial === undefined) return;
    this.shown.set(field, { trial, own: field.get('value') });
    field.assign(trial);
  }

  /** A value that has come since, as from a feed, stays. */
  private withdraw(): void {
    for (const [field, { trial, own }] of [...this.shown].reverse()) {
      if (field.get('value') === trial) field.assign(own);
    }
    this.shown.clear();
  }

  private standInFor({ attributes }: Field): unknown {
    const { name, bind = [], caption, colors, formula } = attributes;
    const drives = bind.some((each) => each !== 'text' && each !== 'none');
    // A number that a formula did not give would pass for its result.
    if (!drives && (formula || !caption)) return formula ? undefined : this.suggested.get(name!);
    const [min, max] = rangeOf(attributes);
    const middle = this.suggested.get(name!) ?? (min + max) / 2;
    return { number: middle, flag: true, text: colors?.[0]?.value }[
      takenBy(attributes, this.catalogue)
    ];
  }
}
