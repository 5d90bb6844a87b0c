import { distinct } from '../../../base/features';
import type { FieldSpec } from '../../../models/diagram/spec';
import { vocabularyOf, type Vocabulary } from '../../../models/diagram/vocabulary';
import type { Binding, Control, FeatureOf } from '../contract';
import { checkFeature } from './check-feature';
import { absenceOf, namesIn, needsOf, type Library, type NameKind, type Need } from './library';

type Feature = FeatureOf<never>;

/** The features of one diagram at one time, as tables. Of two entries with one name, the later wins. */
export class FeatureSet {
  readonly all: readonly Feature[];
  readonly controls: ReadonlyMap<string, Control>;
  readonly bindings: ReadonlyMap<string, Binding>;
  /** It has the names of absent features too, so that their use can be told from a misspelling. */
  readonly vocabulary: Vocabulary;

  constructor(
    private readonly library: Library,
    chosen: readonly Feature[],
  ) {
    const { directory, features = [], parts = [] } = library;
    const fetched = parts.flatMap(({ content }) => content ?? []);
    const all = distinct([...features, ...fetched, ...chosen]);
    all.forEach(checkFeature);
    this.all = all;
    this.controls = new Map(all.flatMap(({ controls = {} }) => Object.entries(controls)));
    this.bindings = new Map(all.flatMap(({ bindings = {} }) => Object.entries(bindings)));
    const bindingNames = new Set([...namesIn(directory, 'binding'), ...this.bindings.keys()]);
    this.vocabulary = vocabularyOf(all, [...bindingNames]);
  }

  /** Whether the feature is there, or can be fetched. */
  offers(name: string): boolean {
    return this.holds(name) || Boolean(this.library.parts?.some((part) => part.name === name));
  }

  /** Throws, naming the feature, if an option that is switched on needs one that is not there. */
  checkOptions(options: object): void {
    const inUse = Object.entries(options).filter(([, value]) => value);
    this.check(inUse.flatMap(([name]) => this.needsOf('option', name)));
  }

  /** Likewise for the settings of some fields. */
  checkFields(fields: readonly FieldSpec[]): void {
    const settingNames = new Set(namesIn(this.library.directory, 'setting'));
    const [settings, controls, bindings] = [
      new Set<string>(),
      new Set<string>(),
      new Set<string>(),
    ];
    for (const { type, settings: own } of fields) {
      for (const name in own)
        if (settingNames.has(name) && Reflect.get(own, name)) settings.add(name);
      if (type === 'input' && own.control) controls.add(own.control);
      for (const name of own.bind ?? []) bindings.add(name);
    }
    const lacking = (
      kind: NameKind,
      names: Set<string>,
      table?: ReadonlyMap<string, unknown>,
    ): Need[] => [...names].flatMap((name) => (table?.has(name) ? [] : this.needsOf(kind, name)));
    this.check([
      ...lacking('setting', settings),
      ...lacking('control', controls, this.controls),
      ...lacking('binding', bindings, this.bindings),
    ]);
  }

  /** Throws for a method that no feature has provided. */
  refuseMethod(name: string): never {
    throw absenceOf(this.library, this.needsOf('method', name));
  }

  private holds(name: string): boolean {
    return this.all.some((feature) => feature.name === name);
  }

  private needsOf(kind: NameKind, name: string): Need[] {
    return needsOf(this.library.directory, kind, name);
  }

  private check(needs: Need[]): void {
    const unmet = needs.filter(({ feature }) => !this.holds(feature));
    if (unmet.length > 0) throw absenceOf(this.library, unmet);
  }
}
