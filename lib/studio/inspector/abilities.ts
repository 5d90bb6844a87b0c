// What a field can do, as the features tell it.

import type { Settings } from '../api';

type Abilities = ReturnType<typeof SvgWire.abilities>;
export type Control = Abilities['controls'][number];
export type Binding = Abilities['bindings'][number];
export type Setting = Abilities['settings'][number];

/** One thing that a shape can be made to do. A note is a setting such as `tooltip`. */
export type Ability =
  ({ sort: 'control' } & Control) | ({ sort: 'binding' } & Binding) | ({ sort: 'note' } & Setting);

/** It holds what `SvgWire.use` was given before the studio started, as the studio's diagram does. */
export class Catalogue {
  private readonly all = SvgWire.abilities();
  readonly controls = this.all.controls.map((each) => ({ ...each, sort: 'control' as const }));
  readonly bindings = this.all.bindings.map((each) => ({ ...each, sort: 'binding' as const }));
  readonly notes = this.all.settings
    .filter(({ start }) => start)
    .map((each) => ({ ...each, sort: 'note' as const }));

  /** The settings that are no note, and that no control or binding calls its own. */
  get general(): Setting[] {
    const claimed = [...this.controls, ...this.bindings].flatMap(({ settings }) => settings);
    return this.all.settings.filter(({ name, start }) => !start && !claimed.includes(name));
  }

  control(name = 'text'): Extract<Ability, { sort: 'control' }> | undefined {
    return this.controls.find((each) => each.name === name);
  }

  binding(name: string): Extract<Ability, { sort: 'binding' }> | undefined {
    return this.bindings.find((each) => each.name === name);
  }

  settings(names: readonly string[]): Setting[] {
    return names.flatMap((name) => this.all.settings.find((each) => each.name === name) ?? []);
  }

  /** The settings that a field's control and bindings read. */
  readBy({ control, bind }: Settings): string[] {
    const bindings = listOf(bind).map((name) => this.binding(name));
    const abilities = [control ? this.control(control) : undefined, ...bindings];
    return abilities.flatMap((ability) => ability?.settings ?? []);
  }
}

/** The names in a setting that may be one text or a list. */
export const listOf = (bind: Settings['bind']): string[] =>
  String(bind ?? '').match(/[^\s,]+/g) ?? [];
