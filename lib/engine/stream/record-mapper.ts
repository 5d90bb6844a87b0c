import { type Names, withItems } from '../../formats/stream/splitter';
import type { Value } from '../../formats/values/value';
import { Compiler } from '../compiler/compiler';
import type { WiredTree } from '../compiler/wired-tree';
import { Writer } from '../compiler/write';
import { type Cursor, type Get, move } from '../program/flow';
import type { Scope } from '../program/scope';
import { startsWith } from '../program/term';
import type { OpenMapping } from '../saved/saved';
import type { SchemaNode } from '../schema-tree';
import { type TransformOptions, readFurther } from '../transform';
import { wiringOf } from '../wiring';

interface Lists {
  from: Names;
  to: Names;
  /** The key of the cursor that walks the records. */
  key: string;
  /** The same for the list inside a record, and the list that grows by that inside an item. */
  innerKey: string;
  innerTo?: Names;
}

/** How far a stream has come. INDEX and errors count on from there. */
export interface Counts {
  records: number;
  items: number;
  /** The same inside a record that is mapped in portions. */
  inner?: Counts;
}

/** Where a portion lies in a long record. */
export interface Portion {
  /** How many items of the record's list came before. */
  before: number;
  isLast: boolean;
}

/** Runs the two parts of a mapping apart: the list that grows, and the document around it. */
export class RecordMapper {
  readonly compiler: Compiler;
  private readonly writer: Writer;
  private readonly records: Cursor;
  private readonly counter?: Cursor;
  private readonly innerItems: Cursor;
  private readonly innerCounter?: Cursor;
  private readonly getList: Get;
  /** Stands in for the list while the document around it is made. */
  private readonly made: { items?: Value[] };
  private frame: Value;

  constructor(
    private readonly mapping: OpenMapping,
    private readonly lists: Lists,
    private readonly options: TransformOptions,
  ) {
    const made: { items?: Value[] } = {};
    let getList: Get;
    class PartedWriter extends Writer {
      override compileNode(node: SchemaNode, tree: WiredTree, scope: Scope): Get {
        const get = super.compileNode(node, tree, scope);
        if (node.path.length !== lists.to.length || !startsWith(node.path, lists.to)) return get;
        getList = get;
        return () => made.items ?? get();
      }
    }
    this.compiler = new Compiler(wiringOf(mapping), { ...options, exact: true });
    this.writer = new PartedWriter(this.compiler, mapping.saved.connectors);
    this.getList = getList!;
    this.made = made;
    this.records = this.compiler.root.cursor(lists.key);
    this.innerItems = this.compiler.root.cursor(lists.innerKey);
    const { counters } = this.writer.connectors;
    this.counter = counters.get(JSON.stringify(lists.to));
    this.innerCounter =
      lists.innerTo && counters.get(JSON.stringify([...lists.to, ...lists.innerTo]));
  }

  /** `frame` is the source's document, whatever it has of the records. */
  start(frame: Value): void {
    this.frame = frame;
    this.compiler.start(frame, readFurther(this.mapping, this.options));
  }

  /** The items that some records add to the list, and the counts after them. */
  map(records: Value[], before: Counts): { items: Value[]; counts: Counts } {
    const { compiler, counter, innerCounter } = this;
    this.records.skipped = before.records;
    if (counter) counter.skipped = before.items;
    this.innerItems.skipped = before.inner?.records ?? 0;
    if (innerCounter) Object.assign(innerCounter, { index: -1, skipped: before.inner?.items ?? 0 });
    this.place(records);
    try {
      const list = compiler.run(this.getList) as Value;
      const counts = {
        records: before.records + records.length,
        items: before.items + (counter ? counter.index + 1 : 0),
      };
      return { items: Array.isArray(list) ? list : [], counts };
    } catch (error) {
      compiler.rewind();
      throw error;
    }
  }

  /** The same for a portion of a record. The record counts only with its last. */
  mapPortion(
    record: Value,
    { before, isLast }: Portion,
    counts: Counts,
  ): { items: Value[]; counts: Counts } {
    const inner = { records: before, items: counts.inner?.items ?? 0 };
    const mapped = this.map([record], { ...counts, inner });
    if (isLast) return mapped;
    const { innerCounter } = this;
    if (innerCounter) inner.items += innerCounter.index + 1;
    const items = this.lists.innerTo ? counts.items : mapped.counts.items;
    return { items: mapped.items, counts: { records: counts.records, items, inner } };
  }

  /** The target's document with these items as its list. */
  document(items: Value[]): Value {
    this.made.items = items.length > 0 ? items : undefined;
    this.place([]);
    return this.writer.write() as Value;
  }

  /** The target's document for a source that has no list of records. */
  whole(source: Value): Value {
    this.start(source);
    return this.writer.write() as Value;
  }

  private place(records: Value[]): void {
    move(this.compiler.documents[0]!, withItems(this.frame, this.lists.from, records), 0);
  }
}
