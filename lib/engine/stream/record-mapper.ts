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
}

/** How far a stream has come. INDEX and errors count on from there. */
export interface Counts {
  records: number;
  items: number;
}

/** Runs the two parts of a mapping apart: the list that grows, and the document around it. */
export class RecordMapper {
  readonly compiler: Compiler;
  private readonly writer: Writer;
  private readonly records: Cursor;
  private readonly counter?: Cursor;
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
    this.counter = this.writer.connectors.counters.get(JSON.stringify(lists.to));
  }

  /** `frame` is the source's document, whatever it has of the records. */
  start(frame: Value): void {
    this.frame = frame;
    this.compiler.start(frame, readFurther(this.mapping, this.options));
  }

  /** The items that some records add to the list, and the counts after them. */
  map(records: Value[], before: Counts): { items: Value[]; counts: Counts } {
    const { compiler, counter } = this;
    this.records.skipped = before.records;
    if (counter) counter.skipped = before.items;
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
