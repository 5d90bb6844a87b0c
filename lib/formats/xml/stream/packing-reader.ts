// A layout holds all the tags of its element, which take many times the memory of their text. So where
// the records of a long list are all kept, each keeps only its place, and is parsed again to be copied.

import type { ReadOptions } from '../../options';
import type { Member, Schema } from '../../schema/schema';
import type { Trail } from '../../values/trail';
import { setMember, type Members, type Value } from '../../values/value';
import { layoutOf, withLayout, withLazyMember, type Layout } from '../layout';
import { XmlReader } from '../read';
import type { Scope, Tag } from '../tag';
import { QuickParser } from './quick-parse';

/** All that it takes to read an element again but its offset. Many share one. */
interface Origin {
  reader: PackingReader;
  text: string;
  scope: Scope;
  member: Member;
  isAdrift: boolean;
}

class PackedLayout implements Layout {
  constructor(
    readonly origin: Origin,
    readonly start: number,
  ) {}

  get isPacked(): boolean {
    return true;
  }

  get tag(): Layout['tag'] {
    return layoutOf(this.origin.reader.unpack(this))!.tag;
  }

  get parts(): Layout['parts'] {
    return layoutOf(this.origin.reader.unpack(this))!.parts;
  }
}

const everything: Trail = /* @__PURE__ */ new Map();

export class PackingReader extends XmlReader {
  /** While it is set, the tags in hand are what `QuickParser` made of this text, and are packed. */
  parsed?: string;
  private readonly origins = new Map<Member, Origin>();
  private readonly plain: XmlReader;
  private last?: { layout: PackedLayout; object: Members };

  constructor(schema: Schema, options: ReadOptions) {
    super(schema, '', options);
    this.plain = new XmlReader(schema, '', options);
  }

  override read(tag: Tag, member: Member, trail: Trail | undefined): Value {
    const { parsed: text, isAdrift } = this;
    const value = super.read(tag, member, trail);
    const layout = layoutOf(value);
    if (text === undefined || !layout || layout.isNil) return value;
    const origin = this.shared({ reader: this, text, scope: tag.scope, member, isAdrift });
    return this.packed(value as Members, new PackedLayout(origin, tag.start));
  }

  /** The element as it was first read. */
  unpack(layout: PackedLayout): Members {
    if (this.last?.layout === layout) return this.last.object;
    const { text, scope, member, isAdrift } = layout.origin;
    const tag = new QuickParser().parse(text, layout.start, scope, 0)!;
    this.plain.isAdrift = isAdrift;
    this.last = { layout, object: this.plain.read(tag, member, everything) as Members };
    return this.last.object;
  }

  private shared(origin: Origin): Origin {
    const { text, scope, member, isAdrift } = origin;
    const known = this.origins.get(member);
    if (known?.text === text && known.scope === scope && known.isAdrift === isAdrift) return known;
    this.origins.set(member, origin);
    return origin;
  }

  private packed(whole: Members, layout: PackedLayout): Members {
    const object: Members = {};
    for (const name of Object.getOwnPropertyNames(whole)) {
      const isView = !Object.prototype.propertyIsEnumerable.call(whole, name);
      if (isView) this.addView(object, name, layout);
      else setMember(object, name, whole[name]);
    }
    return withLayout(object, layout);
  }

  private addView(object: Members, name: string, layout: PackedLayout): void {
    withLazyMember(object, name, () => this.unpack(layout)[name]);
  }
}
