import { hasOwn } from '../../base/built-ins';
import { parseFormula } from '../../engine/formula/formula';
import type { SavedMapping } from '../../engine/saved/saved';
import { readSchema } from '../../formats/read-schema';
import { valuesByField } from '../../models/diagram/values-by-field';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import { schemaOf } from '../../models/diagram/schema';
import type { Container } from '../../models/mapping/container';
import { Mapping } from '../../models/mapping/mapping';
import { INPUTS } from './rule';
import type { Wired } from './wired';

/** A mapping taken apart again: what a formula can say, and the rest. */
export interface Rewiring {
  formulas: Map<Field, string | undefined>;
  wiring?: SavedMapping;
}

const attempt = <T>(call: () => T): T | undefined => {
  try {
    return call();
  } catch {
    return undefined;
  }
};

/** A diagram's formulas and its wiring, as one mapping to edit. */
export class Draft {
  readonly mapping: Mapping;
  /** The inputs, and the outputs that formulas read. */
  readonly readable: Field[];
  private readonly outputs: Field[];
  private readonly names: Set<string>;
  /** Each output's formula as the mapping first spelled it, and as its author wrote it. */
  private readonly originals = new Map<Field, { spelled: string; written?: string }>();

  constructor(fields: Fields, { rule, hooks }: Wired) {
    const { features, fed } = hooks;
    const mapping = rule.wiring
      ? Mapping.fromJSON(rule.wiring.saved, { features })
      : new Mapping({ sources: { [INPUTS]: schemaOf([]) }, features });
    this.mapping = mapping;
    this.outputs = fields.where({ type: 'output' });
    this.names = new Set(fields.pluck('name'));
    const namesRead = this.outputs.flatMap((field) => this.namesIn(field.get('formula')) ?? []);
    const fieldsRead = namesRead.map((name) => fields.named(name)!);
    this.readable = [...new Set([...fields.where({ type: 'input' }), ...fieldsRead])];

    const inputs = mapping.sources.find((source) => source.get('name') === INPUTS);
    if (inputs) mapping.setSchema(inputs, schemaOf(this.readable));
    else mapping.addSource(schemaOf(this.readable), INPUTS);
    if (mapping.sources.length === 1) {
      mapping.addSource(
        attempt(() => readSchema(JSON.stringify(fed))),
        'data',
      );
    }
    mapping.setSchema(mapping.target, schemaOf(this.outputs));

    for (const field of this.outputs) {
      const { name, formula } = field.attributes;
      // A formula with a fault cannot be drawn, and stays as it is until its output is wired.
      if (formula) attempt(() => mapping.setFormula([name], formula));
      this.originals.set(field, { spelled: this.formulaOf(field), written: formula });
    }
    if (!rule.wiring) this.drawFedByName(fields, fed);
    // A copy has no history, so that none of the above can be undone.
    this.mapping = Mapping.fromJSON(mapping);
  }

  /** The source of fed documents. */
  get data(): Container | undefined {
    return this.mapping.sources.find((source) => source.get('name') !== INPUTS);
  }

  /** What reads only fields becomes a formula. What reads fed data stays in the wiring. */
  split(): Rewiring {
    const rest = Mapping.fromJSON(this.mapping);
    const formulas: Rewiring['formulas'] = new Map();
    for (const field of this.outputs) {
      const text = this.formulaOf(field);
      const { spelled, written } = this.originals.get(field)!;
      const own = this.namesIn(text) ? text : undefined;
      formulas.set(field, text === spelled && written ? written : own);
      if (own) rest.setFormula([field.attributes.name], '');
    }
    const isUsed =
      rest.connectors.length > 0 ||
      rest.sources.some((each) => each.get('name') !== INPUTS && each.get('schema'));
    return { formulas, wiring: isUsed ? rest.toJSON() : undefined };
  }

  /** A wiring takes the whole feed, so it begins with the outputs that are fed by name until then. */
  private drawFedByName(fields: Fields, fed: unknown): void {
    for (const { attributes } of valuesByField(fed, fields).keys()) {
      const { name, type } = attributes;
      const path = hasOwn(fed as object, name) ? [name] : name.split('.');
      const from = { operator: String(this.data!.id), path };
      if (type === 'output') attempt(() => this.mapping.connect(from, [name]));
    }
  }

  private formulaOf({ attributes: { name } }: Field): string {
    return attempt(() => this.mapping.formulaOf([name])) ?? '';
  }

  private namesIn(formula?: string): readonly string[] | undefined {
    return formula
      ? attempt(() => [
          ...parseFormula(formula, this.mapping.catalogue, { names: this.names }).names,
        ])
      : undefined;
  }
}
