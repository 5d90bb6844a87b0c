// Lists what a field can do, for an editor to offer. The names come from the features' own tables.
// The built-in features keep their words in files apart, so that a page which only shows a diagram
// never fetches them.

import { chosenFeatures, distinct } from '../base/features';
import { about as bindings } from '../features/bindings/about';
import * as builtIn from '../features/built-in';
import { about as feed } from '../features/feed/about';
import { about as shapeControls } from '../features/shape-controls/about';
import { about as tooltips } from '../features/tooltips/about';
import type { About, AbilityAbout, SettingAbout } from '../models/diagram/about';
import { vocabularyOf, type ValueKind } from '../models/diagram/vocabulary';
import type { Feature } from '../views/diagram/diagram-view';
import { about as fields } from '../views/diagram/fields/about';

/** A binding, or what a control has in common with one. */
export interface Ability extends AbilityAbout {
  name: string;
  label: string;
  settings: readonly string[];
}

export interface ControlAbility extends Ability {
  /** The built-in control whose kind of value it holds. */
  like: ValueKind;
  /** Whether the drawn shape is the control, with no box over it. */
  isOnShapes: boolean;
}

export interface SettingAbility extends SettingAbout {
  name: string;
  label: string;
}

export interface Abilities {
  controls: ControlAbility[];
  bindings: Ability[];
  settings: SettingAbility[];
}

/** A feature that says nothing of a control or a binding is taken to use all its settings there. */
function aboutOf({ about, controls = {}, bindings = {}, settings = {} }: Feature): About {
  const plainly = (table: object): Record<string, AbilityAbout> =>
    Object.fromEntries(
      Object.keys(table).map((name) => [name, { settings: Object.keys(settings) }]),
    );
  return {
    controls: { ...plainly(controls), ...about?.controls },
    bindings: { ...plainly(bindings), ...about?.bindings },
    settings: about?.settings,
  };
}

function labelFor(name: string): string {
  const words = name.replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Each name with what is told of it, in the order of the telling. */
function described<Told extends { label?: string }>(
  names: Iterable<string>,
  tables: (Readonly<Record<string, Told>> | undefined)[],
): (Partial<Told> & { name: string; label: string })[] {
  const told = new Map(tables.flatMap((table) => Object.entries(table ?? {})));
  const order = [...told.keys()];
  const rank = (name: string): number => (told.has(name) ? order.indexOf(name) : order.length);
  return [...new Set(names)]
    .sort((one, other) => rank(one) - rank(other))
    .map((name) => {
      const about: Partial<Told> = told.get(name) ?? {};
      return { ...about, name, label: about.label ?? labelFor(name) };
    });
}

/** The controls, bindings and settings of the built-in features, those given to `use`, and these. */
export function abilities(features: readonly Feature[] = []): Abilities {
  const added = chosenFeatures(features);
  const all = distinct([...Object.values(builtIn), ...added]);
  const abouts = [fields, bindings, shapeControls, tooltips, feed, ...added.map(aboutOf)];
  const vocabulary = vocabularyOf(all);
  const controls = new Map(all.flatMap((feature) => Object.entries(feature.controls ?? {})));
  const bindingNames = all.flatMap((feature) => Object.keys(feature.bindings ?? {}));
  const settingNames = abouts.flatMap((about) => Object.keys(about.settings ?? {}));
  const tablesOf = <Part extends keyof About>(part: Part): About[Part][] =>
    abouts.map((about) => about[part]);

  return {
    controls: described(vocabulary.controls.keys(), tablesOf('controls')).map((control) => ({
      ...control,
      settings: control.settings ?? [],
      like: vocabulary.controls.get(control.name)!,
      isOnShapes: Boolean(controls.get(control.name)?.onShapes),
    })),
    bindings: described(bindingNames, tablesOf('bindings')).map((binding) => ({
      ...binding,
      settings: binding.settings ?? [],
    })),
    settings: described([...settingNames, ...vocabulary.settings.keys()], tablesOf('settings')),
  };
}
