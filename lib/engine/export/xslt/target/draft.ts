// Goes down the wired part of the target, and drafts each node. It follows compiler/write.ts.

import { lastOf } from '../../../../base/built-ins';
import { unwrapLists } from '../../../../formats/schema/schema';
import { isBeneath, isBuilt, type WiredTree } from '../../../compiler/wired-tree';
import { printTerm } from '../../../formula/print';
import { ITEM, KEY, isBranch, type Path, type Term } from '../../../program/term';
import type { End } from '../../../saved/saved';
import { isLeaf, objectOf, rootOf, stepInto, type SchemaNode } from '../../../schema-tree';
import { drawnTermOf, termOf, type Wiring } from '../../../wiring';
import { tag, variable, type Attributes, type Markup } from '../markup';
import { bind, valueOf, type Expression, type Place } from '../terms/expression';
import { refusedIn, type Terms } from '../terms/terms';
import { asInstructions, countedWalkOf, walkOf } from '../terms/walk';
import { Unsupported, unsupported } from '../unsupported';
import type { Names } from '../xpath';
import type { Fields, Writer } from './writer';

export interface Refusal {
  path: Path;
  what: string;
}

const ITEM_MARK = { 'sw:item': '' };

const readsSource = (term: Term | undefined): boolean =>
  term?.kind === 'field' || (term?.kind === 'call' && term.inputs.some(readsSource));

const keepingOf = ({ member, path }: SchemaNode): Attributes => ({
  'sw:keep': member?.required || path.length === 0 ? 'always' : 'filled',
});

export class Draft {
  readonly refusals: Refusal[] = [];

  constructor(
    private readonly wiring: Wiring,
    private readonly terms: Terms,
    private readonly names: Names,
    private readonly writer: Writer,
  ) {}

  /** Drafts a node with all that is wired beneath it. What cannot be is noted in `refusals`. */
  node(node: SchemaNode, tree: WiredTree, place: Place, marks?: Attributes): Markup[] {
    return this.attempt(node, () => {
      const isNamed = (segment: Path[number]): boolean =>
        typeof segment === 'string' || segment >= ITEM;
      if (tree.next.has(KEY)) unsupported('a name that comes from the data');
      if ([...tree.next.keys()].some(isBranch)) unsupported('a branch of a union');
      if (![...tree.next.keys()].every(isNamed)) unsupported('names that come from the data');
      return node.type.kind === 'array'
        ? this.list(node, tree, place, marks ?? keepingOf(node))
        : this.single(node, tree, place, marks);
    });
  }

  private attempt(node: SchemaNode, draft: () => Markup[]): Markup[] {
    try {
      return draft();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.refusals.push({ path: node.path, what: error.what });
      return [];
    }
  }

  private single(node: SchemaNode, tree: WiredTree, place: Place, marks?: Attributes): Markup[] {
    const { from } = tree;
    if (!isBuilt(tree)) {
      if (!from) return [];
      const code = this.leafCode(node, this.translate(from, place));
      return [
        ...this.comment(from),
        this.writer.leaf(node, code, marks === ITEM_MARK ? marks : {}),
      ];
    }
    const object = this.object(node, tree, place, marks ?? keepingOf(node));
    if (!from || this.isAlwaysThere(from)) return object;
    const nothing = this.writer.nothing(node, '$value[sw:is-null(.)]');
    return this.guarded(from, place, object, [nothing]);
  }

  private leafCode(node: SchemaNode, value: Expression): string {
    const [type, lists] = unwrapLists(node.schema, node.type);
    if (!isLeaf(type) || lists > 1)
      unsupported('a copy of a whole object or list. Wire its fields one by one');
    return valueOf(value);
  }

  /** A connector into a node that is built says whether to write it. */
  private guarded(from: End, place: Place, draft: Markup[], otherwise: Markup[] = []): Markup[] {
    const test = 'sw:exists($value) and not($value instance of xs:boolean and not($value))';
    const branches = [tag('xsl:when', { test }, ...draft), tag('xsl:otherwise', {}, ...otherwise)];
    const condition = variable('value', this.translate(from, place).code);
    return [...this.comment(from), condition, tag('xsl:choose', {}, ...branches)];
  }

  /** Whether an output is a source's document, or the one root element of that. */
  isAlwaysThere(from: End): boolean {
    const source = this.wiring.sources.find(({ id }) => id === from.operator);
    if (!source || !('path' in from)) return false;
    const root = objectOf(rootOf(source.schema!));
    const isOnlyRoot = source.schema!.format === 'xml' && root?.members.length === 1;
    return from.path.length === 0
      ? rootOf(source.schema!).type.kind === 'object'
      : isOnlyRoot && from.path.length === 1;
  }

  private fields(node: SchemaNode, tree: WiredTree, place: Place): Fields {
    const declared = objectOf(node)!.members.map(({ name }) => name);
    const fields: Fields = { tree, drafts: new Map(), constants: new Set() };
    for (const name of new Set([...declared, ...tree.next.keys()])) {
      const inner = tree.next.get(name);
      if (!inner || typeof name !== 'string') continue;
      fields.drafts.set(name, this.node(stepInto(node, name)!, inner, place));
      if (inner.from && !readsSource(termOf(this.wiring, inner.from))) fields.constants.add(name);
    }
    return fields;
  }

  private object(node: SchemaNode, tree: WiredTree, place: Place, marks: Attributes): Markup[] {
    return [this.writer.object(node, this.fields(node, tree, place), marks)];
  }

  private list(node: SchemaNode, tree: WiredTree, place: Place, marks: Attributes): Markup[] {
    const isUnionCopy =
      (node.type.branches || node.type.loose) && tree.from && tree.next.size === 0;
    if (isUnionCopy) unsupported('a copy of what may or may not be a list');
    const further = [...tree.next.keys()]
      .filter((segment): segment is number => !isBeneath(segment))
      .sort((a, b) => a - b)
      .flatMap((number) => {
        const entry = stepInto(node, number)!;
        return this.attempt(entry, () => this.entry(entry, tree.next.get(number)!, place));
      });
    // A list that is missing is no item of the list around it.
    const own = marks === ITEM_MARK ? { 'sw:keep': 'filled' } : marks;
    return this.writer.list(node, [...this.entry(node, tree, place), ...further], own);
  }

  private item(node: SchemaNode, tree: WiredTree, place: Place, marks: Attributes): Markup[] {
    const own = tree.next.get(ITEM);
    if (!objectOf(node)) return this.node(stepInto(node, ITEM)!, own!, place, marks);
    if (own) unsupported('a list whose items may be of several types');
    return this.object(node, tree, place, marks);
  }

  private entry(node: SchemaNode, tree: WiredTree, place: Place): Markup[] {
    const { writer } = this;
    const { from } = tree;
    const built = isBuilt(tree);
    if (!from) return built ? this.item(node, tree, place, { 'sw:keep': 'filled' }) : [];
    const items = this.translate(from, place);
    if (items.open.length > 0) {
      return [
        ...this.comment(from),
        ...this.loop(node, tree, place, items),
        ...writer.state(node, items.open[0]!.state),
      ];
    }
    if (built) {
      const item = this.item(node, tree, place, ITEM_MARK);
      return [...this.guarded(from, place, item), ...writer.state(node, 'true()')];
    }
    const item = writer.leaf(node, '$value[not(sw:is-null(.))]', ITEM_MARK);
    const state = writer.state(node, '($value[sw:is-null(.)], true())[1]');
    return [...this.comment(from), variable('value', this.leafCode(node, items)), item, ...state];
  }

  private loop(node: SchemaNode, tree: WiredTree, outer: Place, items: Expression): Markup[] {
    const wish = `${lastOf(items.open)!.name}-number`;
    const loop = this.names.of(`count of ${JSON.stringify(node.path)}`, wish);
    const place = { ...bind(outer, items.open), loop };
    const readBefore = this.terms.reads.length;
    const item = isBuilt(tree)
      ? this.item(node, tree, place, ITEM_MARK)
      : [this.writer.leaf(node, this.leafCode(node, items), ITEM_MARK)];
    const isCounted = this.terms.reads.includes(loop, readBefore);
    return asInstructions(isCounted ? countedWalkOf(items, loop) : walkOf(items), item);
  }

  private translate(from: End, place: Place): Expression {
    const term = termOf(this.wiring, from);
    const refused = refusedIn(term);
    if (refused.length > 0) unsupported(refused.join(', '));
    return this.terms.translate(term, place);
  }

  /** A plain read explains itself. */
  private comment(from: End): Markup[] {
    const term = drawnTermOf(this.wiring, from);
    return term.kind === 'call' ? [{ comment: printTerm(term) }] : [];
  }
}
