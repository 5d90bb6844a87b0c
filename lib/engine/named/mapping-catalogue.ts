import { SvgWireError } from '../../base/errors';
import { builtInsOf, Catalogue } from '../operators/catalogue';
import type { Definition } from '../operators/definition';
import { featureOfType, foldedName, functionNameOf, nameOfType } from '../operators/type-names';
import { NAMED, type SavedFormula } from './named-formula';

/** The named formulas of a mapping at one time. An edit makes another. */
export interface NamedFormulas {
  saved: readonly SavedFormula[];
  /** By type. */
  definitions: ReadonlyMap<string, Definition>;
}

/** A catalogue with a mapping's named formulas, which outrank all else of their names. */
export class MappingCatalogue extends Catalogue {
  constructor(
    readonly base: Catalogue,
    public named: NamedFormulas = { saved: [], definitions: new Map() },
  ) {
    super(builtInsOf(), base.features);
  }

  override get(type: string): Definition | undefined {
    return this.named.definitions.get(type) ?? this.base.get(type);
  }

  override types(): string[] {
    return [...this.base.types(), ...this.named.definitions.keys()];
  }

  override typeNamed(name: string): string | undefined {
    const folded = foldedName(name);
    const types = [...this.named.definitions.keys()];
    const own = types.find((type) => foldedName(nameOfType(type)) === folded);
    return own ?? this.base.typeNamed(name);
  }

  override functionNames(): Iterable<string> {
    return [...this.base.functionNames(), ...this.named.saved.map(({ name }) => foldedName(name))];
  }

  override checkFeatureOf(type: string): void {
    if (this.named.definitions.has(type)) return;
    const mayBeFeature = this.features.some(({ name }) => name === NAMED);
    if (featureOfType(type) !== NAMED || mayBeFeature) return this.base.checkFeatureOf(type);
    const message = `This mapping has no named formula ${functionNameOf(type)}. Define it first.`;
    throw new SvgWireError('unknown-operator', message);
  }
}
