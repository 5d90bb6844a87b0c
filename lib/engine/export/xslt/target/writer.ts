import type { SchemaNode } from '../../../schema-tree';
import type { Attributes, Markup } from '../markup';
import type { WiredTree } from '../../../compiler/wired-tree';

/** What is known of an object while its draft is made. */
export interface Fields {
  tree: WiredTree;
  /** The drafts of what is wired in it, by name. */
  drafts: Map<string, Markup[]>;
  /** The names of those that read nothing of a source. */
  constants: Set<string>;
}

/** How a stylesheet drafts the documents of one format. `marks` are those of support/writing.ts. */
export interface Writer {
  /** A leaf, or an item of a list of leaves, with the value that `code` gives. */
  leaf(node: SchemaNode, code: string, marks: Attributes): Markup;
  /** What stands for an object or a list where `code` gives null. */
  nothing(node: SchemaNode, code: string): Markup;
  object(node: SchemaNode, fields: Fields, marks: Attributes): Markup;
  list(node: SchemaNode, entries: Markup[], marks: Attributes): Markup[];
  /** Notes whether the list that a loop walks is there. */
  state(node: SchemaNode, code: string): Markup[];
}
