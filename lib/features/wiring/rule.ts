import { hasOwn } from '../../base/built-ins';
import { compile, type CompiledMapping } from '../../engine/compile';
import type { MappingFeature } from '../../engine/feature';
import type { RunOptions } from '../../engine/options';
import { openMapping } from '../../engine/saved/open';
import type { SavedMapping } from '../../engine/saved/saved';
import { bringDates } from '../../engine/values/bring-dates';
import type { Field } from '../../models/diagram/field';
import type { Fields, Values } from '../../models/diagram/fields';
import { operandOf } from '../../models/diagram/operand';
import type { Round, Rule, Source } from '../../models/diagram/rule';
import { readsClock, runOptionsOf } from '../../models/diagram/run-options';
import { originsOf, type Origin } from './origins';

/** The name of the source through which a wiring reads the diagram's own fields. */
export const INPUTS = 'inputs';

/** A wiring that is known to run. */
export interface Wiring {
  saved: SavedMapping;
  run: CompiledMapping;
  /** `run` reads these whenever it runs. They are filled anew for each round. */
  options: RunOptions;
  /** The names of the fields that it sets. */
  targets: string[];
  /** What each of those is made from, once that has been asked. */
  origins?: Map<string, Origin[]>;
}

function targetsOf({ connectors, target }: SavedMapping): string[] {
  return connectors.flatMap(({ to }) =>
    to.operator === target.id && 'path' in to ? String(to.path[0]) : [],
  );
}

/** Sets fields by a mapping from the diagram's own values and from the last fed document. */
export class WiringRule implements Rule {
  wiring?: Wiring;
  usesClock = false;

  constructor(private readonly fields: Fields) {}

  get takesFeed(): boolean {
    return this.wiring !== undefined;
  }

  /** Throws if the mapping cannot run. It changes nothing, so the wiring in use stays whole. */
  compile(mapping: object | undefined, features: readonly MappingFeature[]): Wiring | undefined {
    if (!mapping) return undefined;
    // Any input may hold a date, and a keystroke cannot wait for code.
    bringDates();
    const { saved, catalogue } = openMapping(mapping as SavedMapping, features);
    const check = (name: string): void => {
      const field = this.fields.named(name);
      if (field) operandOf(field);
    };
    const options = { features: catalogue.features, form: { source: INPUTS, check } };
    return { saved, options, run: compile(saved, options), targets: targetsOf(saved) };
  }

  /** Outputs that only the last wiring set are emptied. */
  use(wiring: Wiring | undefined): void {
    const before = this.wiring?.targets ?? [];
    this.wiring = wiring;
    this.usesClock = wiring?.saved.operators.some(({ type }) => readsClock(type)) ?? false;
    for (const name of before.filter((each) => !wiring?.targets.includes(each))) {
      const output = this.fields.output(name);
      if (output && !output.attributes.formula) output.assign('');
    }
  }

  finish(round: Round, fed: unknown = {}): void {
    const { wiring, fields } = this;
    if (!wiring) return;
    Object.assign(wiring.options, runOptionsOf(round));
    const [first, ...others] = wiring.saved.sources.map(({ name }): [string, unknown] => [
      name,
      name === INPUTS ? this.filledValues() : fed,
    ]);
    const result = (wiring.run(first?.[1], Object.fromEntries(others)) ?? {}) as Values;
    for (const name of wiring.targets) {
      const field = fields.output(name) ?? fields.input(name);
      if (!field || field.attributes.formula) continue;
      const value = hasOwn(result, name) ? result[name] : undefined;
      // A held field is only told, so that it has the value to go back to.
      if (field.attributes.held) field.feed(value);
      else field.assign(value);
    }
  }

  sourcesOf(field: Field): Source[] | undefined {
    const { wiring, fields } = this;
    const { name, formula } = field.attributes;
    if (!wiring || formula || field !== (fields.output(name) ?? fields.input(name)))
      return undefined;
    wiring.origins ??= originsOf(wiring.saved);
    return wiring.origins
      .get(name)
      ?.flatMap<Source>(({ source, path }) =>
        source === INPUTS ? (fields.named(path[0] ?? '') ?? []) : [path],
      );
  }

  /** An empty field is left out, so that what is made from it is empty too. */
  private filledValues(): Values {
    const all = { ...this.fields.valuesOf('output'), ...this.fields.valuesOf('input') };
    const filled = Object.entries(all).filter(([, value]) => value !== '' && value !== null);
    return Object.fromEntries(filled);
  }
}
