import type Backbone from 'backbone';
import { Collection, Model } from '../../base/model';
import { type End, type SavedConnector, endKey } from '../../engine/saved/saved';

export interface ConnectorAttributes extends SavedConnector {
  /** Whether it finishes at a list or a key, and so makes an item for each item. */
  loop: boolean;
  /** Whether a node at one of its ends is not in the schema. */
  broken: boolean;
  /** Set on a loop that `connect` added, which `connect` may change again. It is not saved. */
  guessed: boolean;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** A line from an output to an input. Its points are for views, and are not saved. */
export class Connector extends Model<ConnectorAttributes> {
  constructor(attributes?: Partial<ConnectorAttributes>, options?: object) {
    super(attributes as ConnectorAttributes, options);
  }

  get from(): End {
    return this.attributes.from!;
  }

  get to(): End {
    return this.attributes.to!;
  }

  setPoints(x1: number, y1: number, x2: number, y2: number): this {
    return this.set({ x1, y1, x2, y2 });
  }

  override toJSON(): SavedConnector {
    return { from: this.from, to: this.to };
  }
}

/** An end, an anchor, a node, or all the ends of an operator or of the one with an id. */
type Findable = End | { end: End } | { anchor: { end: End } } | { id: string } | string;

function keyOf(sought: Findable): string {
  if (typeof sought === 'string') return `#${sought}`;
  if ('operator' in sought) return endKey(sought);
  if ('anchor' in sought && typeof sought.anchor === 'object') return endKey(sought.anchor.end);
  return 'end' in sought ? endKey(sought.end) : keyOf((sought as { id: string }).id);
}

/** Each connector is filed under its end, and under that end's operator. */
type Index = Map<string, Set<Connector>>;

/** Connectors, indexed by both their ends from the first time that one is sought. */
export class Connectors extends Collection<Connector> {
  declare private indexes: Record<'from' | 'to', Index> | undefined;
  /** The ends that each connector is indexed under. */
  declare private filed: Map<Connector, SavedConnector>;

  override preinitialize(): void {
    this.defaultModel(Connector);
    this.filed = new Map();
    this.on('remove', (connector: Connector) => this.unfile(connector));
    this.on('add change:from change:to', (connector: Connector) => {
      this.unfile(connector);
      this.file(connector);
    });
  }

  /** The connectors that start there. */
  findFromSource(source: Findable): Connector[] {
    return this.seek('from', source);
  }

  /** The connectors that finish there. One input has at most one. */
  findFromTarget(target: Findable): Connector[] {
    return this.seek('to', target);
  }

  /** What feeds an operator, by port. */
  inputsOf(id: string): (End | undefined)[] {
    const inputs: End[] = [];
    for (const { from, to } of this.findFromTarget(id)) {
      if ('port' in to) inputs[to.port] = from;
    }
    return inputs;
  }

  /** The constructor resets silently, so the indexes cannot wait for the event. */
  override reset(models?: (object | Connector)[], options?: Backbone.Silenceable): Connector[] {
    const before = this.models;
    const added = super.reset(models, { ...options, silent: true });
    this.indexes = undefined;
    this.filed.clear();
    if (!options?.silent) this.trigger('reset', this, { ...options, previousModels: before });
    return added;
  }

  private seek(side: 'from' | 'to', sought: Findable): Connector[] {
    if (!this.indexes) {
      this.indexes = { from: new Map(), to: new Map() };
      for (const connector of this.models) this.file(connector);
    }
    return [...(this.indexes[side].get(keyOf(sought)) ?? [])];
  }

  private file(connector: Connector): void {
    if (!this.indexes) return;
    this.filed.set(connector, connector.toJSON());
    this.eachEntry(connector, (index, key) =>
      index.set(key, (index.get(key) ?? new Set()).add(connector)),
    );
  }

  private unfile(connector: Connector): void {
    this.eachEntry(connector, (index, key) => {
      index.get(key)?.delete(connector);
      if (index.get(key)?.size === 0) index.delete(key);
    });
    this.filed.delete(connector);
  }

  private eachEntry(connector: Connector, visit: (index: Index, key: string) => void): void {
    const ends = this.filed.get(connector);
    if (!ends) return;
    for (const side of ['from', 'to'] as const) {
      visit(this.indexes![side], keyOf(ends[side]));
      visit(this.indexes![side], keyOf(ends[side].operator));
    }
  }
}
