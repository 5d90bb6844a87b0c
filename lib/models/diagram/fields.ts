import { Collection } from '../../base/model';
import type { Field, FieldAttributes, Language } from './field';
import { fieldModel, fieldPart } from './field-part';
import type { Numbers } from './numbers';
import { defaultTexts } from './texts';
import { vocabularyOf, type Vocabulary } from './vocabulary';

export type Values = Record<string, unknown>;

/** Its numbers are made when they are first needed, which is once there is a field. */
function english(): Language {
  let numbers: Numbers | undefined;
  return {
    texts: defaultTexts,
    get numbers() {
      return (numbers ??= new (fieldPart.get('A field').Numbers)());
    },
  };
}

/** A diagram's fields. An input and an output may share a name, so the id holds the type too. */
export class Fields extends Collection<Field> {
  /** @internal */
  declare language: Language;
  /** @internal */
  declare vocabulary: Vocabulary;

  override preinitialize(): void {
    this.defaultModel(fieldModel);
    this.language = english();
    this.vocabulary = vocabularyOf([]);
  }

  override modelId({ type, name }: Partial<FieldAttributes>): string | undefined {
    return type && `${type}:${name}`;
  }

  input(name: string): Field | undefined {
    return this.get(`input:${name}`);
  }

  output(name: string): Field | undefined {
    return this.get(`output:${name}`);
  }

  /** The input of that name, or else the output. */
  named(name: string): Field | undefined {
    return this.input(name) ?? this.output(name);
  }

  /** The values of the inputs or of the outputs, by name. A button has none. */
  valuesOf(wanted: Field['attributes']['type']): Values {
    const entries: [string, unknown][] = [];
    for (const field of this.models) {
      const { type, name, value } = field.attributes;
      if (type === wanted && field.kind() !== 'button') entries.push([name, value]);
    }
    return Object.fromEntries(entries);
  }
}
