import { Collection, Model } from '../../base/model';
import type { Catalogue } from '../../engine/operators/catalogue';
import { fullCatalogue } from '../../engine/operators/full-catalogue';
import {
  type Definition,
  type Port,
  inputPorts,
  portNumber,
} from '../../engine/operators/definition';
import type { SavedContainer, SavedOperator, Settings } from '../../engine/saved/saved';
import { Anchor } from './anchor';
import type { Connectors } from './connector';

export interface OperatorAttributes extends Partial<Omit<SavedContainer, 'id'>> {
  id: string;
  /** A name in the catalogue, or `container`. */
  type: string;
  settings?: Settings;
  side?: 'source' | 'target';
}

/**
 * The members that are set and not empty, in the order given, so that a saved file is always the
 * same.
 */
export function defined<T extends object>(members: T): T {
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  const isSet = (value: unknown): boolean => value !== undefined && !isEmpty(value);
  return Object.fromEntries(Object.entries(members).filter(([, value]) => isSet(value))) as T;
}

/** A box of a mapping. Each input is wired, or has a value in `settings` under its name. */
export class Operator extends Model<OperatorAttributes> {
  declare id: string;

  private get connectors(): Connectors | undefined {
    return (this.collection as unknown as Operators | undefined)?.connectors;
  }

  /** @internal Outside a mapping, only a built-in operator has one. */
  get definition(): Definition | undefined {
    const { catalogue = fullCatalogue() } =
      (this.collection as unknown as Operators | undefined) ?? {};
    return catalogue.get(this.get('type')!);
  }

  /** Its input ports. Where they repeat, the last ones are always free. */
  inputs(): Anchor[] {
    const { definition } = this;
    if (!definition) return [];
    const set = Object.keys(this.get('settings') ?? {}).map((name) => portNumber(definition, name));
    const wired = this.connectors?.inputsOf(this.id).length ?? 0;
    const used = Math.max(wired, ...set.map((port) => port + 1), 1);
    return inputPorts(definition, used + 1).map((port, at) => this.anchor(port, at, 'input'));
  }

  /** Its result, then any numbered parts, of which the last is always free. */
  outputs(): Anchor[] {
    const { output: type = 'any', parts } = this.definition ?? {};
    const leaving = this.connectors?.findFromSource(this.id) ?? [];
    const last = Math.max(1, ...leaving.map(({ from }) => ('port' in from ? from.port : 0)));
    return Array.from({ length: parts ? last + 2 : 1 }, (_, at) => {
      const name = at > 0 ? parts! + at : 'result';
      return this.anchor({ name, type, optional: true, repeats: at > 0 }, at, 'output');
    });
  }

  override toJSON(): SavedOperator | SavedContainer {
    const { id, type, settings, x, y } = this.attributes as OperatorAttributes;
    return defined({ id, type, settings, x, y });
  }

  private anchor(
    { name, type, optional }: Port,
    port: number,
    direction: 'input' | 'output',
  ): Anchor {
    return new Anchor({ end: { operator: this.id, port }, direction, name, type, optional });
  }
}

export class Operators extends Collection<Operator> {
  /** The connectors of the mapping that these belong to. */
  connectors: Connectors | undefined;
  /** @internal That mapping's catalogue. */
  catalogue: Catalogue | undefined;
}
