import type Backbone from 'backbone';
import { lastOf } from '../../base/built-ins';
import { Collection, Model } from '../../base/model';
import type { MappingFeature } from '../../engine/feature';
import { MappingCatalogue, type NamedFormulas } from '../../engine/named/mapping-catalogue';
import type { SavedFormula } from '../../engine/named/named-formula';
import type {
  End,
  NodeEnd,
  OpenMapping,
  SavedMapping,
  SavedOperator,
} from '../../engine/saved/saved';
import type { SavedTest } from '../../engine/saved/saved-test';
import { type SchemaNode, locate } from '../../engine/schema-tree';
import { KEY } from '../../engine/program/term';
import type { Wiring } from '../../engine/wiring';
import { Connector, Connectors } from './connector';
import { Container } from './container';
import { type EditOptions, History } from './history';
import { Operator, Operators } from './operator';

/** The attributes whose changes are not edits: what views work out, and what is open. */
const unrecorded = new Set(['x1', 'y1', 'x2', 'y2', 'loop', 'broken', 'expanded', 'collapsed']);

/** Whether a connector into this node makes one item or field for each item that it brings. */
export const takesLoop = ({ type, path }: SchemaNode): boolean =>
  type.kind === 'array' || lastOf(path) === KEY;

function boxesOf({ sources, target, operators }: SavedMapping): Operator[] {
  return [
    ...sources.map((source) => new Container({ ...source, type: 'container', side: 'source' })),
    new Container({ ...target, type: 'container', side: 'target' }),
    ...operators.map((operator) => new Operator(operator)),
  ];
}

/**
 * Operators and connectors, and the history of their changes. Every change to them is recorded,
 * whether it comes from a method of `Mapping` or from Backbone's own `set`, `add` and `remove`.
 * It triggers `change` once after each step.
 */
export class Graph extends Model {
  /** The containers too. The first source among them is the main one. */
  declare operators: Operators;
  declare connectors: Connectors;
  /** The attributes of each are what is saved. */
  declare tests: Collection<Model<SavedTest>>;
  /** @internal The operators that it can use. */
  declare catalogue: MappingCatalogue;
  declare private history: History;

  constructor({ saved, catalogue }: OpenMapping) {
    super({}, { saved, catalogue });
  }

  /** Backbone calls this before `initialize`, so a subclass finds the graph complete there. */
  override preinitialize(_?: object, options?: object): void {
    const { saved, catalogue } = options as OpenMapping;
    // Its named formulas change with its own edits, and with no other graph's.
    this.catalogue = new MappingCatalogue(catalogue.base, catalogue.named);
    this.operators = new Operators();
    this.connectors = new Connectors();
    this.history = new History(() => this.trigger('change', this));
    this.operators.connectors = this.connectors;
    this.operators.catalogue = this.catalogue;
    this.operators.add(boxesOf(saved));
    // Backbone's `set` would take most of the time of opening a large mapping, with nobody to tell.
    this.connectors.reset(
      saved.connectors.map(({ from, to }) =>
        Object.assign(new Connector(), { attributes: this.describe(from, to) }),
      ),
    );
    this.recordChanges(this.operators);
    this.recordChanges(this.connectors);
    this.tests = new Collection(saved.tests);
    this.recordChanges(this.tests);
    this.operators.on('change:schema', (container: Container) => {
      const { id } = container;
      for (const connector of this.connectorsOf(id)) this.refresh(connector);
    });
    this.connectors.on('add change:from change:to', (connector: Connector) =>
      this.refresh(connector),
    );
  }

  /** Those that `use` had been given when it was made, and then those of its `features` option. */
  get features(): readonly MappingFeature[] {
    return this.catalogue.features;
  }

  /** Its named formulas. It triggers `formulas` when they change. */
  get formulas(): readonly SavedFormula[] {
    return this.catalogue.named.saved;
  }

  get sources(): Container[] {
    return this.operators.where({ side: 'source' }) as Container[];
  }

  get source(): Container {
    return this.operators.findWhere({ side: 'source' }) as Container;
  }

  get target(): Container {
    return this.operators.findWhere({ side: 'target' }) as Container;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** Makes all that `change` does one step. If it throws, nothing has changed. */
  edit<T>(change: () => T, options?: EditOptions): T {
    return this.history.edit(change, options);
  }

  /** Tells whether there was a step to undo. */
  undo(): boolean {
    return this.history.undo();
  }

  redo(): boolean {
    return this.history.redo();
  }

  /** @internal No operator may be of a named formula that this takes away. */
  setFormulas(named: NamedFormulas): void {
    const before = this.catalogue.named;
    if (JSON.stringify(named.saved) === JSON.stringify(before.saved)) return;
    const put = (each: NamedFormulas): void => {
      this.catalogue.named = each;
      this.trigger('formulas', this);
    };
    put(named);
    this.history.record({ undo: () => put(before), redo: () => put(named) });
  }

  /** @internal Leaves nothing to undo or redo. */
  forgetSteps(): void {
    this.history.clear();
  }

  /**
   * Connectors are in the order of their inputs, so the file does not depend on how it was made.
   */
  override toJSON(): SavedMapping {
    const keyOf = ({ operator, ...place }: End): string => JSON.stringify([operator, place]);
    const keyed = this.connectors.models.map(({ from, to }) => ({ key: keyOf(to), from, to }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
    const connectors = keyed.map(({ from, to }) => ({ from: copyEnd(from), to: copyEnd(to) }));
    const operators = this.operators.models.filter((operator) => !(operator instanceof Container));
    const formulas = this.formulas.map((each) => ({ ...each, inputs: [...each.inputs] }));
    return {
      svgwire: 'mapping',
      version: formulas.length > 0 ? 2 : 1,
      sources: this.sources.map((source) => source.toJSON()),
      target: this.target.toJSON(),
      ...(formulas.length > 0 && { formulas }),
      operators: operators.map((operator) => operator.toJSON() as SavedOperator),
      connectors,
      ...(this.tests.length > 0 && { tests: this.tests.toJSON() as SavedTest[] }),
    };
  }

  /** @internal What would be saved now, with its catalogue. */
  snapshot(): OpenMapping {
    return { saved: this.toJSON(), catalogue: this.catalogue };
  }

  /** @internal The graph as the engine reads it. */
  wiring(): Wiring {
    return {
      catalogue: this.catalogue,
      sources: this.sources.map((source) => source.toJSON()),
      target: this.target.toJSON(),
      operator: (id) => this.operators.get(id).attributes as SavedOperator,
      inputs: (id) => this.connectors.inputsOf(id),
    };
  }

  /** @internal The node that an end names, if its container's schema has it. */
  nodeAt(end: End): SchemaNode | undefined {
    return 'path' in end
      ? locate(this.operators.get(end.operator)?.get('schema'), end.path)
      : undefined;
  }

  /** @internal */
  inTarget({ path }: Pick<SchemaNode, 'path'>): NodeEnd {
    return { operator: this.target.id, path };
  }

  /** Puts all that a saved mapping holds in place of what is here, as one step. */
  protected replaceWith({ saved, catalogue }: OpenMapping): void {
    this.edit(() => {
      this.connectors.reset();
      this.operators.remove([...this.operators.models]);
      this.setFormulas(catalogue.named);
      this.operators.add(boxesOf(saved));
      this.connectors.add(saved.connectors.map(({ from, to }) => new Connector({ from, to })));
      this.tests.reset(saved.tests);
    });
  }

  private connectorsOf(id: string): Connector[] {
    return [...this.connectors.findFromSource(id), ...this.connectors.findFromTarget(id)];
  }

  /** A connector's attributes: its ends, and what follows from them and the schemas. */
  private describe(from: End, to: End): Partial<Connector['attributes']> {
    const node = this.nodeAt(to);
    const broken = ('path' in to && !node) || ('path' in from && !this.nodeAt(from));
    return { from, to, broken, loop: node !== undefined && takesLoop(node) };
  }

  private refresh(connector: Connector): void {
    connector.set(this.describe(connector.from, connector.to));
  }

  private recordChanges<Member extends Backbone.Model>(
    collection: Backbone.Collection<Member>,
  ): void {
    const { history } = this;
    collection.on('add', (model: Member) => {
      const at = collection.models.lastIndexOf(model);
      history.record({
        undo: () => collection.remove(model),
        redo: () => collection.add(model, { at }),
      });
    });
    collection.on('remove', (model: Member, _: unknown, { index: at }: { index: number }) => {
      if (history.isReplaying) return;
      history.edit(() => {
        // An operator's connectors go first, so that undo brings them back after it.
        if (model instanceof Operator) this.connectors.remove(this.connectorsOf(model.id));
        history.record({
          undo: () => collection.add(model, { at }),
          redo: () => collection.remove(model),
        });
      });
    });
    collection.on('reset', (_: unknown, { previousModels }: { previousModels: Member[] }) => {
      const models = [...collection.models];
      history.record({
        undo: () => collection.reset(previousModels),
        redo: () => collection.reset(models),
      });
    });
    collection.on('change', (model: Member) => {
      const names = Object.keys(model.changed).filter((name) => !unrecorded.has(name));
      if (names.length === 0) return;
      const pick = (from: Record<string, unknown>): object =>
        Object.fromEntries(names.map((name) => [name, from[name]]));
      const [before, after] = [pick(model.previousAttributes()), pick(model.attributes)];
      history.record({ undo: () => model.set(before), redo: () => model.set(after) });
    });
  }
}

function copyEnd(end: End): End {
  const { operator } = end;
  return 'path' in end ? { operator, path: [...end.path] } : { operator, port: end.port };
}
