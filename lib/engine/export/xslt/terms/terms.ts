import { hasOwn } from '../../../../base/built-ins';
import { isXmlName } from '../../../../formats/xml/write/escape';
import { withPorts } from '../../../operators/build';
import type { Catalogue } from '../../../operators/catalogue';
import { functionNameOf } from '../../../operators/type-names';
import { signer, type CallTerm, type FieldTerm, type Term } from '../../../program/term';
import type { Sources } from '../source/sources';
import { aggregateTypes, operatorFunctions } from '../support/operators';
import { unsupported } from '../unsupported';
import { literal, type Names } from '../xpath';
import { choiceTranslations } from './choices';
import { single, type Expression, type Place, type Translating } from './expression';
import type { Translation } from './expression';
import { fieldKey, listTranslations } from './lists';
import { formatDate, translateAggregate, translateRun } from './values';

const translations: Record<string, Translation> = {
  ...choiceTranslations,
  ...listTranslations,
  formatDate,
};

/** The types of the operators that a stylesheet can hold. */
export const exportableTypes = (): string[] => [
  ...new Set([...Object.keys({ ...translations, ...operatorFunctions }), ...aggregateTypes]),
];

/** The names of the operators in a term that no stylesheet can hold. */
export function refusedIn(term: Term | undefined): string[] {
  if (term?.kind !== 'call') return [];
  const own = exportableTypes().includes(term.type) ? [] : [functionNameOf(term.type)];
  return [...new Set([...own, ...term.inputs.flatMap(refusedIn)])];
}

/** Translates the terms of one mapping, which the compiler has found to be sound. */
export class Terms implements Translating {
  readonly reads: string[] = [];
  readonly parameters = new Set<string>();
  private readonly sign = signer();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly sources: Sources,
    private readonly names: Names,
  ) {}

  translate(term: Term, place: Place): Expression {
    if (term.kind === 'field') return this.field(term, place);
    if (term.kind === 'call') return this.call(term, place);
    if (Array.isArray(term.value)) unsupported('a table as a value');
    return single(literal(term.value));
  }

  nameOf(term: CallTerm, { mark }: Place): string {
    return this.names.of(mark + this.sign(term), term.type === 'split' ? 'part' : term.type);
  }

  parameter(name: string): string {
    if (!isXmlName(name) || this.sources.parameters.includes(name)) {
      unsupported(`a parameter with the name "${name}"`);
    }
    this.parameters.add(name);
    return `$sw:parameter-${name}`;
  }

  private field(term: FieldTerm, place: Place): Expression {
    const read = this.sources.read(term, place, this.reads);
    const group = place.fixed.get(fieldKey(term, place));
    if (!group || read.open.length === 0 || place.isInAggregate) return read;
    this.reads.push(group);
    return single(`$${group}?key`, read.type);
  }

  private call(given: CallTerm, place: Place): Expression {
    const { type } = given;
    const definition = this.catalogue.get(type)!;
    const [term, ports] = withPorts(definition, given);
    let translated;
    if (hasOwn(translations, type)) translated = translations[type]!(term, place, this);
    else if (definition.fold ?? definition.prepareFold) {
      translated = translateAggregate(term, ports, place, this);
    } else translated = translateRun(term, operatorFunctions[type]!, place, this);
    return { type: definition.output, ...translated };
  }
}
