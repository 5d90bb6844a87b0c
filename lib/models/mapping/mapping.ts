// A mapping as Backbone models, for editing. It holds containers, operators and the connectors
// between them, and touches no DOM. The engine runs what it saves.
//
// A container holds a schema as a tree of nodes. A connector goes from one anchor to another: from
// a source's node or an operator's output, to a target's node or an operator's input. An `End` is
// the address of an anchor, as it is saved.
//
// `Graph` holds the models and records every change for undo. `Mapping` adds the edits that keep a
// graph meaningful, such as the loops that a connector needs.

import type { Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import type { Model } from '../../base/model';
import type { MappingFeature } from '../../engine/feature';
import type { NamedFormula } from '../../engine/named/named-formula';
import { featureOfType } from '../../engine/operators/type-names';
import { parseSaved } from '../../engine/saved/check-saved';
import { featuresFor, openMapping } from '../../engine/saved/open';
import { type Problem, findProblems } from '../../engine/problems';
import {
  type End,
  type MappingLike,
  type SavedMapping,
  type Settings,
} from '../../engine/saved/saved';
import type { SavedTest } from '../../engine/saved/saved-test';
import type { NewTest } from '../../engine/tests/make-test';
import type { TestResult } from '../../engine/tests/run-test';
import type { RunOptions } from '../../engine/options';
import type { SchemaNode } from '../../engine/schema-tree';
import { KEY, type Literal, type Path, pathText, startsWith } from '../../engine/program/term';
import { checkSchema } from '../../formats/schema/check-schema';
import type { Schema } from '../../formats/schema/schema';
import type { Adjacency } from './adjacency';
import { Anchor } from './anchor';
import type { LikelyPair } from './auto-map/auto-map';
import type { AutoMapOptions } from './auto-map/pairing';
import { type Clipping, addOperator, checkSettings, copy, freeId, paste } from './boxes';
import { addExtras, connect, disconnect, putConnector, refused, shortenPaths } from './connect';
import { Connector } from './connector';
import { Container, Node } from './container';
import { formulaOf, setFormula } from './formulas';
import { noteAt, putNote } from './notes';
import type { LearnOptions, Learned } from './learn/findings';
import { learnPart } from './learn/part';
import { Operator } from './operator';
import type { ReviewRow } from './review-table';
import { type Refusal, checkConnection } from './rule';
import { StoredGraph } from './stored-graph';
import { toolsPart } from './tools-part';

export interface MappingOptions {
  source?: Schema;
  /** Further sources, by name. With no `source`, the first of them is the main one. */
  sources?: Record<string, Schema>;
  target?: Schema;
  /** Features for this mapping, beside those that `use` was given. */
  features?: readonly MappingFeature[];
}

/**
 * A path in the main source or the target, an end, a node, an anchor, or an operator's first port.
 */
export type Connectable = Path | End | Node | Anchor | Operator;

export interface ConnectOptions {
  /** The type of an operator to put between, such as `sum`. */
  via?: string;
  /** Whether the innermost loop may move down to an inner source list. By default it is guessed. */
  flatten?: boolean;
}

function blank({ source, sources = {}, target }: MappingOptions): SavedMapping {
  const named: [string, Schema | undefined][] = Object.entries(sources);
  if (source || named.length === 0) named.unshift(['source', source]);
  return {
    svgwire: 'mapping',
    version: 1,
    sources: named.map(([name, schema], at) => ({
      id: at > 0 ? `source${at}` : 'source',
      name,
      schema,
    })),
    target: { id: 'target', name: 'target', schema: target },
    operators: [],
    connectors: [],
  };
}

/** Sources, a target, and the operators and connectors between. Each method is one undo step. */
export class Mapping extends StoredGraph {
  constructor(options: MappingOptions | SavedMapping = {}) {
    const { features } = options as MappingOptions;
    super(openMapping('svgwire' in options ? options : blank(options), features));
  }

  /** Takes what `toJSON` gave, or its text. */
  static fromJSON(saved: MappingLike, options: Pick<MappingOptions, 'features'> = {}): Mapping {
    return new this({ ...parseSaved(saved), features: featuresFor(saved, options.features) });
  }

  /** A mapping of the same class, with the same graph, features and attributes, and no history. */
  override clone(): this {
    const Class = this.constructor as typeof Mapping;
    return Class.fromJSON(JSON.stringify(this), { features: this.features }).set(
      this.attributes,
    ) as this;
  }

  /**
   * Gives the reason against a connector, or nothing. `connect` throws only for a cycle or an end
   * that does not exist: for the other reasons it makes the connector, and `problems` lists it.
   */
  check(from: Connectable, to: Connectable): Refusal | undefined {
    return checkConnection(this, this.endOf(from, this.source), this.endOf(to, this.target));
  }

  /** Replaces any connector that the input has, and adds the loops that are missing. */
  connect(from: Connectable, to: Connectable, { via, flatten }: ConnectOptions = {}): Connector {
    return this.edit(() => {
      let start = this.endOf(from, this.source);
      if (via) {
        const between = { operator: this.addOperator(via).id, port: 0 };
        connect(this, start, between);
        start = between;
      }
      return connect(this, start, this.endOf(to, this.target), { flatten });
    });
  }

  /**
   * Removes connectors, or the one into an input. An empty array is no connectors, not the root.
   */
  disconnect(what: Connector | Connector[] | Connectable): void {
    const listed: unknown[] = [what].flat();
    const areConnectors = listed.every((each) => each instanceof Connector);
    const connectors = areConnectors
      ? listed
      : this.connectors.findFromTarget(this.inputOf(what as Connectable));
    this.edit(() => disconnect(this, connectors));
  }

  /** Moves one end of a connector, or both. The connector that is given back takes its place. */
  repoint(
    connector: Connector,
    ends: { from?: Connectable; to?: Connectable },
    options?: ConnectOptions,
  ): Connector {
    return this.edit(() => {
      const from = this.endOf(ends.from ?? connector.from, this.source);
      const to = this.endOf(ends.to ?? connector.to, this.target);
      disconnect(this, [connector]);
      // One end at a time can be mended, while the other is still broken.
      const isBroken = (end: End): boolean => 'path' in end && !this.nodeAt(end);
      const staysBroken = ends.from ? !ends.to && isBroken(to) : isBroken(from);
      return staysBroken ? putConnector(this, { from, to }) : this.connect(from, to, options);
    });
  }

  /** Takes a type, or the name of a feature's operator, which outranks a built-in one. */
  addOperator(
    type: string,
    options: { settings?: Settings; x?: number; y?: number } = {},
  ): Operator {
    const named = this.catalogue.typeNamed(String(type));
    return addOperator(this, { ...options, type: named && featureOfType(named) ? named : type });
  }

  /** Types a value into an input, by its name. `undefined` clears it. */
  setSetting(operator: Operator, name: string, value: Literal | undefined): void {
    const entries = Object.entries({ ...operator.get('settings'), [name]: value });
    const settings = Object.fromEntries(
      entries.filter((entry) => entry[1] !== undefined),
    ) as Settings;
    checkSettings(this.catalogue, operator.get('type')!, settings);
    operator.set({ settings });
  }

  /** Removes operators or sources, with their connectors. The target and one source must stay. */
  removeOperators(operators: Operator[]): void {
    const leavesNoSource = this.sources.every((source) => operators.includes(source));
    if (leavesNoSource || operators.includes(this.target)) {
      const message = 'A mapping needs a source and a target. Clear the schema instead.';
      throw new SvgWireError('last-container', message);
    }
    this.edit(() => this.operators.remove(operators));
  }

  /** Puts an operator, or a new one of a type, into the middle of a connector. */
  splice(connector: Connector, what: Operator | string): Operator {
    return this.edit(() => {
      const operator = typeof what === 'string' ? this.addOperator(what) : what;
      const { from, to } = connector;
      this.connectors.remove(connector);
      connect(this, from, { operator: operator.id, port: 0 });
      connect(this, { operator: operator.id, port: 0 }, to);
      return operator;
    });
  }

  copy(operators: Operator[]): Clipping {
    return copy(this, operators);
  }

  paste(clipping: Clipping, offset = 24): Operator[] {
    return this.edit(() => paste(this, clipping, offset));
  }

  /** A name that is taken, or none, gives `source1`, `source2` and so on. */
  addSource(schema?: Schema, name?: string): Container {
    const id = freeId(this, 'source');
    const taken = new Set(this.sources.map((source) => source.get('name')));
    const stem = name ?? id;
    let free = stem;
    for (let number = 2; taken.has(free); number++) free = stem + number;
    const attributes = { id, name: free, schema: schema && checkSchema(schema) };
    return this.operators.add(
      new Container({ ...attributes, type: 'container', side: 'source' }),
    ) as Container;
  }

  /** Connectors stay. Those whose node is gone are `broken` until they are repointed. */
  setSchema(container: Container, schema: Schema | undefined): void {
    this.edit(() => {
      container.set({ schema: schema && checkSchema(schema) });
      shortenPaths(this, container);
    });
  }

  /** Gives a target list a further entry, whose items follow the others. Gives its path. */
  addEntry(list: Path): Path {
    const node = this.targetNode(list);
    const { path } = node.of ?? node;
    return this.addExtra([...path, Math.max(0, ...this.target.extrasOf(path)) + 1]);
  }

  /** Lets a target field take its name from data. Gives the path to wire that name to. */
  addKey(field: Path): Path {
    return this.addExtra([...field, KEY]);
  }

  /** Removes a further entry or a key, with its connectors. */
  removeExtra(path: Path): void {
    this.edit(() => {
      const inside = this.connectors.filter(({ to }) => 'path' in to && startsWith(to.path, path));
      disconnect(this, inside);
      this.target.set({
        extras: this.target.get('extras')?.filter((extra) => !startsWith(extra, path)),
      });
    });
  }

  /** Draws a formula as operators and connectors. Empty text clears the target. */
  setFormula(target: Path, formula: string): void {
    this.edit(() => setFormula(this, this.targetNode(target), String(formula ?? '')));
  }

  /** What is wired to a target, as a formula. */
  formulaOf(target: Connectable): string {
    return formulaOf(this, this.inputOf(target));
  }

  /**
   * Defines a named formula, or changes the one of its name. To rename one, give its old name as
   * `replaces`. Its uses follow.
   */
  defineFormula(definition: NamedFormula, { replaces }: { replaces?: string } = {}): void {
    this.edit(() => toolsPart.get('defineFormula').defineFormula(this, definition, replaces));
  }

  /** It is refused while anything uses the formula. */
  removeFormula(name: string): void {
    this.edit(() => toolsPart.get('removeFormula').removeFormula(this, name));
  }

  /** A bare path is one in the target. Empty text removes the note. */
  setNote(node: Connectable, text: string): void {
    const end = this.inputOf(node);
    if (!('path' in end)) throw new SvgWireError('bad-end', 'Only a node can have a note.');
    if (text && !this.nodeAt(end)) {
      const message = `There is no ${pathText(end.path)} to put a note on.`;
      throw refused(this, { code: 'unknown-path', message }, [end]);
    }
    putNote(this.operators.get(end.operator) as Container, end.path, String(text ?? ''));
  }

  noteOf(node: Connectable): string {
    const end = this.inputOf(node);
    return 'path' in end ? noteAt(this.operators.get(end.operator) as Container, end.path) : '';
  }

  /** Gives the connectors that it made, but for loops. */
  autoMap(options: AutoMapOptions = {}): Connector[] {
    return this.edit(() => toolsPart.get('autoMap').autoMap(this, options ?? {}));
  }

  /** The pairs that `autoMap` leaves for a person to judge. Hand the ends of one to `connect`. */
  likelyPairs(options: AutoMapOptions = {}): LikelyPair[] {
    return toolsPart.get('likelyPairs').likelyPairs(this, options);
  }

  /** Keeps an input and the output that it must give. `tests.remove` takes it away again. */
  addTest(test: NewTest): Model<SavedTest> {
    const { features } = this;
    return this.tests.add(toolsPart.get('addTest').makeTest(this.toJSON(), test, { features }));
  }

  runTests({ functions }: Pick<RunOptions, 'functions'> = {}): TestResult[] {
    const { runTest } = toolsPart.get('runTests');
    const saved = this.toJSON();
    const code = { features: this.features, functions };
    return (saved.tests ?? []).map((test) => runTest(saved, test, code));
  }

  /** Wires what an input and the output that is wanted for it show, and tells how sure that is. */
  learn(input: string | Bytes, output: string | Bytes, options?: LearnOptions): Learned {
    return this.edit(() => learnPart.get('learn').learn(this, input, output, options));
  }

  problems(): Problem[] {
    return findProblems(this.snapshot());
  }

  toAdjacency(): Adjacency {
    return toolsPart.get('toAdjacency').toAdjacency(this.snapshot());
  }

  /** The mapping as rows of source, rule, target and note, for people to review. */
  toTable(): ReviewRow[] {
    return toolsPart.get('toTable').toTable(this);
  }

  private addExtra(path: Path): Path {
    const node = this.targetNode(path);
    addExtras(this, node);
    return node.path;
  }

  private targetNode(path: Path): SchemaNode {
    const end = this.endOf(path, this.target);
    const node = this.nodeAt(end);
    if (node) return node;
    const message = `The target has no ${pathText(path)}.`;
    throw refused(this, { code: 'unknown-path', message }, [end]);
  }

  /**
   * The same as `endOf` in the target, but with the shortest path, which connectors are filed by.
   */
  private inputOf(what: Connectable): End {
    const end = this.endOf(what, this.target);
    const node = this.nodeAt(end);
    return node ? { operator: end.operator, path: node.path } : end;
  }

  /** A bare path is one in `container`. */
  private endOf(what: Connectable, container: Container): End {
    if (Array.isArray(what)) return { operator: container.id, path: what as Path };
    if (what instanceof Node) return what.anchor.end;
    if (what instanceof Anchor) return what.end;
    if (what instanceof Container) return { operator: what.id, path: [] };
    if (what instanceof Operator) return { operator: what.id, port: 0 };
    if (typeof (what as End | undefined)?.operator === 'string') return what as End;
    throw new SvgWireError(
      'bad-end',
      `A path is a list of names, such as ["order", "id"], not ${JSON.stringify(what)}.`,
    );
  }
}
