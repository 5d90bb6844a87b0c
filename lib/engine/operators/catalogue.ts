// A catalogue holds the operators that one formula or mapping can use: the built-in ones, and those
// of some features. Whatever parses, checks or compiles is handed a catalogue and imports no
// operator itself. `fullCatalogue` and `formulaCatalogue` make one.

import { missingFeature } from '../../base/features';
import { SvgWireError } from '../../base/errors';
import type { OperatorFeature } from '../feature';
import type { Definition } from './definition';
import { featureOfType, foldedName, functionNameOf, nameOfType } from './type-names';

/**
 * The built-in operators. In the build that fetches code on demand, `get` may throw `NotFetched`.
 */
export interface BuiltIns {
  /** For each operator, its type and then the other names that formulas know it by. */
  names(): string[][];
  get(type: string): Definition | undefined;
}

/** The operators of features, by type. There, too, `get` may throw `NotFetched`. */
export type AddedOperators = Pick<ReadonlyMap<string, Definition>, 'get' | 'has' | 'keys'>;

/** Built-in operators that are all at hand. */
export function builtInsOf(...tables: Record<string, Definition>[]): BuiltIns {
  const definitions = new Map(tables.flatMap((table) => Object.entries(table)));
  return {
    names: () =>
      [...definitions].map(([type, { aliases }]) => [type, ...(aliases?.split(' ') ?? [])]),
    get: (type) => definitions.get(type),
  };
}

export class Catalogue {
  private typesByName?: Map<string, string>;

  constructor(
    private readonly builtIns: BuiltIns,
    readonly features: readonly OperatorFeature[],
    private readonly added: AddedOperators = new Map(),
  ) {}

  get(type: string): Definition | undefined {
    return this.added.get(type) ?? this.builtIns.get(type);
  }

  /** The types of all operators, the built-in ones first. */
  types(): string[] {
    return [...this.builtIns.names().map(([type]) => type!), ...this.added.keys()];
  }

  /**
   * The type that a name in a formula stands for. Of two operators with one name, the later wins.
   */
  typeNamed(name: string): string | undefined {
    return this.nameIndex().get(foldedName(name));
  }

  /** The other names of a built-in operator. */
  aliasesOf(type: string): string[] {
    return (
      this.builtIns
        .names()
        .find(([own]) => own === type)
        ?.slice(1) ?? []
    );
  }

  /** Every name that a formula can call, in capitals. */
  functionNames(): Iterable<string> {
    return this.nameIndex().keys();
  }

  /** Throws for the type of a feature's operator that is not here. */
  checkFeatureOf(type: string): void {
    const feature = featureOfType(type);
    if (feature === undefined || this.added.has(type)) return;
    const subject = `The operator ${functionNameOf(type)}`;
    if (!this.features.some(({ name }) => name === feature)) throw missingFeature(subject, feature);
    const message = `${subject} is not in the feature “${feature}”. Pass a version that has it.`;
    throw new SvgWireError('missing-feature', message);
  }

  private nameIndex(): Map<string, string> {
    if (this.typesByName) return this.typesByName;
    const index = new Map<string, string>();
    for (const names of this.builtIns.names()) {
      for (const name of names) index.set(foldedName(name), names[0]!);
    }
    for (const type of this.added.keys()) index.set(foldedName(nameOfType(type)), type);
    this.typesByName = index;
    return index;
  }
}
